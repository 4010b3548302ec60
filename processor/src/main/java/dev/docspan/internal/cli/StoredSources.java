package dev.docspan.internal.cli;

import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/// The input of the commands that compile nothing.
record StoredSources(
    List<Input> inputs,
    Extent extent,
    CompilerView compiler,
    Path defaultOut,
    boolean forgetsEarlierOptions)
    implements InputSource {
  @Override
  public List<Input> read(Consumer<Input> early) {
    return inputs;
  }
}
