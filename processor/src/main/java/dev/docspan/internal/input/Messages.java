package dev.docspan.internal.input;

import dev.docspan.internal.lint.Finding;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Where diagnostics go.
public interface Messages {
  /// Reports what the lints found in a file.
  void report(Input input, List<Finding> findings);

  /// Reports a finding that is not from this run's reading of a file.
  ///
  /// @param file null if the finding is about the site as a whole
  void report(@Nullable Path file, int line, Finding finding);

  /// Says that the site is not what the user would expect.
  void warning(String text);

  /// Tells the user something that is no fault.
  void note(String text);

  /// Reports a failure of DocSpan's own, which must not stop the compile.
  void failure(String doing, Throwable cause);
}
