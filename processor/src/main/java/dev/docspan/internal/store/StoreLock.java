package dev.docspan.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Keeps other threads and processes out of a store.
public final class StoreLock {
  // How long a lock file counts as held if its process cannot be asked, as it is on another
  // machine.
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final Duration POLL = Duration.ofMillis(50);

  private StoreLock() {}

  /// What is done under the lock.
  public interface Work {
    void run() throws IOException;
  }

  public static void hold(Path store, Work work) throws IOException {
    // A file lock excludes only other processes. Compiles in this JVM may each have loaded DocSpan
    // anew, and an interned string is the one monitor that they can all reach.
    synchronized (("docspan " + store).intern()) {
      try (FileChannel channel = lockedChannel(store.resolve("lock"))) {
        if (channel != null) {
          work.run();
        } else {
          holdByFile(store.resolve("locked-by"), work);
        }
      }
    }
  }

  /// Null on a file system that has no locks, such as some network shares and container mounts.
  private static @Nullable FileChannel lockedChannel(Path file) throws IOException {
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      channel.lock();
      return channel;
    } catch (IOException | UnsupportedOperationException e) {
      if (channel != null) {
        channel.close();
      } else if (e instanceof IOException cannotOpen) {
        throw cannotOpen;
      }
      return null;
    }
  }

  /// Every file system lets only one process create a file.
  private static void holdByFile(Path file, Work work) throws IOException {
    while (true) {
      try {
        Files.writeString(
            file, machine() + " " + ProcessHandle.current().pid(), StandardOpenOption.CREATE_NEW);
        break;
      } catch (FileAlreadyExistsException held) {
        if (isAbandoned(file)) {
          Files.deleteIfExists(file);
        } else {
          Uninterruptibles.sleepUninterruptibly(POLL);
        }
      }
    }
    try {
      work.run();
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static boolean isAbandoned(Path file) throws IOException {
    try {
      Matcher holder =
          Pattern.compile(machine() + " (\\d{1,18})").matcher(Files.readString(file, ISO_8859_1));
      // The monitor shows that no other thread of this process holds it.
      boolean ended =
          holder.matches()
              && ProcessHandle.of(Long.parseLong(holder.group(1)))
                  .filter(process -> !process.equals(ProcessHandle.current()))
                  .isEmpty();
      return ended
          || Files.getLastModifiedTime(file).toInstant().plus(PATIENCE).isBefore(Instant.now());
    } catch (NoSuchFileException released) {
      return false;
    }
  }

  /// Tells most machines and containers apart, without asking the network for a host name.
  static String machine() {
    return Integer.toHexString(
        Objects.hash(
            System.getenv("HOSTNAME"),
            System.getenv("COMPUTERNAME"),
            System.getProperty("user.home")));
  }
}
