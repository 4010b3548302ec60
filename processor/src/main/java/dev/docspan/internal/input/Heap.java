package dev.docspan.internal.input;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/// Notices that the heap is too small, before the JVM has spent minutes on collecting garbage. With
/// room to spare it only asks how full the heap is. Safe for several threads.
public final class Heap {
  private static final double WATCHED_FROM = 0.7;
  private static final double FULL = 0.85;
  private static final long WINDOW_MILLIS = 6000;
  private static final double MOST_IN_COLLECTIONS = 0.8;
  private static final int LARGEST_RESERVE = 16 << 20;
  private static final long ROOM_OF_A_THREAD = 16 << 20;

  private final Runtime runtime = Runtime.getRuntime();
  private @Nullable SoftReference<byte[]> reserve;
  private long windowStart;
  private long collectedBefore = -1;

  /// The error behind a failure, if a full heap is its cause. FreeMarker and the JDK's linker wrap
  /// it. This takes no memory.
  public static @Nullable OutOfMemoryError errorIn(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < 10 && cause != null; depth++, cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError error) {
        return error;
      }
    }
    return null;
  }

  /// Keeps a full heap from being taken for another failure.
  public static void throwIfFull(Throwable failure) {
    OutOfMemoryError error = errorIn(failure);
    if (error != null) {
      throw error;
    }
  }

  /// Whether this many more threads could each work on a large file now.
  public boolean hasRoomFor(int threads) {
    return runtime.maxMemory() - used() >= threads * ROOM_OF_A_THREAD;
  }

  private long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }

  private boolean isFullerThan(double share) {
    return used() > share * runtime.maxMemory();
  }

  /// @throws OutOfMemoryError if the JVM does little but collect garbage
  public synchronized void check() {
    long now = System.nanoTime() / 1_000_000;
    if (collectedBefore >= 0 && now - windowStart >= WINDOW_MILLIS) {
      long collecting = millisInCollections() - collectedBefore;
      collectedBefore = -1;
      if (collecting > MOST_IN_COLLECTIONS * (now - windowStart) && isFullerThan(WATCHED_FROM)) {
        throw new OutOfMemoryError("the JVM does little but collect garbage");
      }
    }
    if (collectedBefore < 0 && isFullerThan(WATCHED_FROM)) {
      windowStart = now;
      collectedBefore = millisInCollections();
    }
  }

  /// The same between two steps of javac, where an error of the JVM's own would end the compile.
  ///
  /// The JVM frees a soft reserve before it throws one, and javac then has the room for its step.
  public synchronized void checkBesideJavac() {
    check();
    if (reserve != null && reserve.get() == null) {
      reserve = null;
      // Some JVMs are set up to free soft references early, so this may only be garbage.
      if (isFullerThan(FULL)) {
        System.gc();
      }
      if (isFullerThan(FULL)) {
        throw new OutOfMemoryError("javac needs the rest of the heap");
      }
    }
    if (reserve == null && isFullerThan(WATCHED_FROM)) {
      reserve =
          new SoftReference<>(new byte[(int) Math.min(runtime.maxMemory() / 32, LARGEST_RESERVE)]);
    }
  }

  /// Frees the reserve.
  public synchronized void javacIsDone() {
    reserve = null;
  }

  private static long millisInCollections() {
    long total = 0;
    if (ModuleLayer.boot().findModule("java.management").isPresent()) {
      for (GarbageCollectorMXBean each : ManagementFactory.getGarbageCollectorMXBeans()) {
        // These run beside the program.
        total += each.getName().matches(".*(Cycles|Concurrent).*") ? 0 : each.getCollectionTime();
      }
    }
    return total;
  }
}
