package dev.docspan.internal.input;

import dev.docspan.internal.example.JavaParser;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// Where one run of the pipeline gets its files from: a compile, or the stores of other sites.
public interface InputSource {
  /// Makes the model of each file.
  ///
  /// @param early takes each source file's input as soon as it is made
  List<Input> read(Consumer<Input> early);

  /// Whether these files are all that the site is to have. Otherwise they update it.
  boolean isWholeSite();

  /// The parser for the lints; null if no lint is to run, as after a compile with errors.
  @Nullable JavaParser parser();

  /// Where the index for dependent projects goes; null if none is to be written.
  default @Nullable ClassOutput classOutput() {
    return null;
  }
}
