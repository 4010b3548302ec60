package dev.docspan.internal.input;

import dev.docspan.internal.lint.Finding;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/// Where diagnostics go.
public interface Messages {
  /// Reports a finding.
  ///
  /// @param file null if the finding is about the site as a whole
  void report(@Nullable Path file, int line, Finding finding);

  /// Reports a finding in a file that this run has read.
  default void report(Input input, int line, Finding finding) {
    report(input.origin() == null ? null : input.origin().file(), line, finding);
  }

  /// Reports a finding that an earlier run has found.
  default void repeat(@Nullable Path file, int line, Finding finding) {
    report(file, line, finding);
  }

  /// Says that the site is not what the user would expect.
  void warning(String text);

  /// A warning that every run with these baselines gives.
  default void wrongBaseline(String text) {
    warning(text);
  }

  /// Tells the user something that is no fault.
  void note(String text);

  /// Says that a pattern matches nothing here. In a build of many modules it may be for another.
  void idlePattern(String pattern, String text);

  /// Reports a failure of DocSpan's own, which must not stop the compile.
  void failure(String doing, Throwable cause);
}
