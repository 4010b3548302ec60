package dev.docspan.internal.lookup.library;

import dev.docspan.internal.input.Messages;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lookup.cache.Cache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Takes the messages of a run on a store in the cache, and keeps what has gone wrong.
public final class Failures implements Messages {
  private final List<Throwable> causes = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  @Override
  public void report(@Nullable Path file, int line, Finding finding) {
    // The store has the findings.
  }

  @Override
  public void warning(String text) {}

  @Override
  public void note(String text) {}

  @Override
  public void idlePattern(String pattern, String text) {}

  @Override
  public synchronized void failure(String doing, Throwable cause) {
    // What cannot be read is the user's own file. All else that fails on a disk is the store.
    if (!doing.startsWith("read ")) {
      causes.add(cause instanceof UncheckedIOException wrapper ? wrapper.getCause() : cause);
    }
    texts.add(Failure.describe(doing, cause).fault());
  }

  /// What has failed, in words.
  public List<String> texts() {
    return texts;
  }

  /// Throws if the models may be incomplete through no fault of their sources.
  public void check(Cache cache) throws IOException {
    for (Throwable cause : causes) {
      if (cause instanceof IOException io) {
        throw cache.unwritable(io);
      } else if (cause instanceof OutOfMemoryError full) {
        throw full;
      }
    }
  }
}
