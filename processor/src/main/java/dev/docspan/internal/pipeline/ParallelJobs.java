package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.docspan.internal.input.Heap;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.lint.Failure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/// Does many small jobs on all cores. One that fails stops no other, and a cause that fails many,
/// such as a full disk, is reported once. Only a full heap stops them all.
final class ParallelJobs {
  private static final int MAX_THREADS = 8;
  private static final int JOBS_PER_THREAD = 16;

  /// A job for one value.
  interface Job<T> {
    void run(T value) throws IOException;
  }

  private final Messages messages;
  private final Heap heap;
  private volatile @Nullable OutOfMemoryError full;
  private final SortedMap<String, Throwable> failures = new ConcurrentSkipListMap<>();

  ParallelJobs(Messages messages, Heap heap) {
    this.heap = heap;
    this.messages = messages;
  }

  /// Runs `job` for each value. No thread outlives the call. `doing` completes "could not …".
  ///
  /// Each lane is a kind of work, and each thread starts in a lane of its own. Until the JIT
  /// compiler is done with a method it counts the calls, so two threads in the same method slow
  /// each other down more than they gain. In a tight heap the other threads leave the rest to this
  /// one.
  <T> void forEach(List<List<T>> lanes, Function<T, String> doing, Job<T> job) {
    AtomicIntegerArray next = new AtomicIntegerArray(lanes.size());
    IntConsumer worker =
        first -> {
          for (int turn = 0; turn < lanes.size(); turn++) {
            int lane = (first + turn) % lanes.size();
            List<T> values = lanes.get(lane);
            while (full == null && (first == 0 || heap.hasRoomFor(first))) {
              int i = next.getAndIncrement(lane);
              if (i >= values.size()) {
                break;
              }
              attempt(values.get(i), doing, job);
            }
          }
        };
    int jobs = lanes.stream().mapToInt(List::size).sum();
    int cores = Runtime.getRuntime().availableProcessors();
    int wanted = cores == 1 ? 1 : Math.min(MAX_THREADS, Math.max(cores - 1, lanes.size()));
    List<Thread> threads = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(wanted, jobs / JOBS_PER_THREAD); i++) {
        int first = i;
        Thread thread = new Thread(() -> worker.accept(first), "docspan-" + i);
        thread.start();
        threads.add(thread);
      }
      worker.accept(0);
    } finally {
      threads.forEach(Uninterruptibles::joinUninterruptibly);
    }
    stopIfFull();
  }

  /// Runs one job on this thread. Returns whether it succeeded.
  <T> boolean run(T value, Function<T, String> doing, Job<T> job) {
    boolean succeeded = attempt(value, doing, job);
    stopIfFull();
    return succeeded;
  }

  private void stopIfFull() {
    OutOfMemoryError error = full;
    if (error != null) {
      throw error;
    }
  }

  @CanIgnoreReturnValue
  private <T> boolean attempt(T value, Function<T, String> doing, Job<T> job) {
    try {
      heap.check();
      job.run(value);
      return true;
    } catch (IOException
        | RuntimeException
        | LinkageError
        | AssertionError
        | VirtualMachineError e) {
      if (Heap.errorIn(e) != null) {
        full = Heap.errorIn(e);
      } else {
        fail(doing.apply(value), e);
      }
    }
    return false;
  }

  boolean hasFailed() {
    return !failures.isEmpty();
  }

  void fail(String doing, Throwable cause) {
    failures.put(doing, cause);
  }

  /// Reports one failure for each cause. Returns whether there was none.
  boolean reportFailures() {
    Map<String, List<String>> byCause = new LinkedHashMap<>();
    failures.forEach(
        (doing, cause) ->
            byCause.computeIfAbsent(kind(cause), key -> new ArrayList<>()).add(doing));
    for (List<String> same : byCause.values()) {
      messages.failure(
          same.get(0) + (same.size() > 1 ? " (and " + (same.size() - 1) + " more)" : ""),
          requireNonNull(failures.get(same.get(0))));
    }
    return failures.isEmpty();
  }

  private static String kind(Throwable cause) {
    return cause instanceof IOException && !(cause instanceof Failure.InTemplate)
        ? ""
        : cause.getClass()
            + (cause.getStackTrace().length == 0 ? "" : cause.getStackTrace()[0].toString());
  }
}
