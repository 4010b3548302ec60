package dev.docspan.internal.input;

import dev.docspan.internal.model.Target;
import dev.docspan.internal.store.StoredModel;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/// Where one run of the pipeline gets its files from: a compile, or the stores of other sites.
public interface InputSource {
  /// Whether javac makes the files.
  default boolean isCompile() {
    return false;
  }

  /// Makes the model of each file.
  ///
  /// @param unchanged gives the stored model that has this `SourceHash`, or null
  /// @param made is given each model at once, so that it can go to disk
  List<Input> read(LongFunction<@Nullable StoredModel> unchanged, Consumer<StoredModel> made);

  /// Whether some file has no model, through a failure of DocSpan's.
  default boolean lostFiles() {
    return false;
  }

  /// Whether javac has reported an error. Findings are then stored, but not reported.
  default boolean failed() {
    return false;
  }

  /// The compile's class path and class output; null unless it has the annotation processor.
  default @Nullable ClassOutput classOutput() {
    return null;
  }

  /// A type of each package of the dependencies that the files and their links have led to.
  default Map<String, Target> usedPackages() {
    return Map.of();
  }

  /// Says that no name will be resolved any more, so that the memory for that is free for the
  /// pages.
  default void release() {}
}
