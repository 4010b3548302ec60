package dev.docspan.internal.input;

import dev.docspan.internal.lint.Finding;
import java.util.List;

/// Where diagnostics go.
public interface Messages {
  /// Reports what the lints found in a file.
  void report(Input input, List<Finding> findings);

  /// Tells the user something that is no fault.
  void note(String text);

  /// Reports a failure of DocSpan's own, which must not stop the compile.
  void failure(String doing, Throwable cause);
}
