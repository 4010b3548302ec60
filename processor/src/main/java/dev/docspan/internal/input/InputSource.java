package dev.docspan.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// Where one run of the pipeline gets its files from: a compile, the stores of other sites, or
/// nowhere.
public interface InputSource {
  /// How the files of a run relate to those in the site's store.
  enum Extent {
    /// They replace the stored models of the same files.
    SOME_FILES,
    /// They are all that the site is to have.
    WHOLE_SITE,
    /// There are none, and every stored file is looked at again.
    STORED_FILES
  }

  /// Makes the model of each file.
  ///
  /// @param early takes each source file's input as soon as it is made
  List<Input> read(Consumer<Input> early);

  Extent extent();

  /// What the names so far were resolved against; null if a later compile cannot check that.
  default @Nullable NamesInReach namesInReach() {
    return null;
  }

  /// Says that no name will be resolved and no comment checked any more, so that the memory which
  /// that needs is free for the pages.
  default void release() {}

  CompilerView compiler();

  /// The folder of the site if `out` is not given.
  Path defaultOut();

  /// Whether the given options are all that is to hold, so that what earlier runs named is dropped.
  default boolean forgetsEarlierOptions() {
    return false;
  }

  /// Whether javac has reported an error. Findings are then stored, but not reported.
  default boolean failed() {
    return false;
  }

  /// Whether names are missing, so that the lints would blame comments for no fault of theirs.
  default boolean lacksDependencies() {
    return false;
  }

  /// The packages whose indexes were looked for on the class path; null if this run cannot see one.
  default @Nullable Set<String> searchedLibraries() {
    return null;
  }

  /// Where the index for dependent projects goes; null if none is to be written.
  default @Nullable ClassOutput classOutput() {
    return null;
  }
}
