package dev.docspan.internal.build;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.docspan.internal.input.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/// Does many small jobs on all cores. One that fails stops no other, and a cause that fails many,
/// such as a full disk, is reported once.
final class Tasks {
  private static final int MAX_THREADS = 8;
  private static final int JOBS_PER_THREAD = 8;

  /// A job for one value.
  interface Job<T> {
    void run(T value) throws IOException;
  }

  private final Messages messages;
  private final SortedMap<String, Throwable> failures = new ConcurrentSkipListMap<>();

  Tasks(Messages messages) {
    this.messages = messages;
  }

  /// Runs `job` for each value. No thread outlives the call. `doing` completes "could not …".
  <T> void forEach(List<T> values, Function<T, String> doing, Job<T> job) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < values.size(); i = next.getAndIncrement()) {
            try {
              job.run(values.get(i));
            } catch (IOException
                | RuntimeException
                | LinkageError
                | AssertionError
                | VirtualMachineError e) {
              fail(doing.apply(values.get(i)), e);
            }
          }
        };
    // One core is left to the JIT compiler, which this code is new to.
    List<Thread> threads = new ArrayList<>();
    try {
      for (int i = 1;
          i
              < Math.min(
                  Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors() - 1),
                  values.size() / JOBS_PER_THREAD);
          i++) {
        Thread thread = new Thread(worker, "docspan-" + i);
        thread.start();
        threads.add(thread);
      }
      worker.run();
    } finally {
      threads.forEach(Uninterruptibles::joinUninterruptibly);
    }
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
    return cause instanceof IOException
        ? ""
        : cause.getClass()
            + (cause.getStackTrace().length == 0 ? "" : cause.getStackTrace()[0].toString());
  }
}
