package dev.docspan.internal.store;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/// Tries a move or a deletion again if it is refused. On Windows a virus scanner or an indexer
/// holds a new file open for a moment.
final class Retries {
  private static final int RETRIES = 7;

  // After one refusal that lasted, others are not waited for: a read-only site has thousands.
  private final AtomicBoolean gaveUp = new AtomicBoolean();

  void run(StoreLock.Work step) throws IOException {
    for (int attempt = 0; ; attempt++) {
      try {
        step.run();
        return;
      } catch (FileSystemException e) {
        // Windows refuses in these two ways. Any other subclass names a fault that will last.
        boolean refused =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!refused || attempt == RETRIES || gaveUp.get()) {
          gaveUp.compareAndSet(false, refused);
          throw e;
        }
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10L << attempt));
      }
    }
  }
}
