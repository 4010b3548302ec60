package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// Takes work that needs no javac off javac's thread.
public final class SideThread implements AutoCloseable {
  private final String name;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(this::newThread);
  private @Nullable Thread thread;
  private int started;

  public SideThread(String name) {
    this.name = name;
  }

  /// Starts `work`. The supplier returns its result or throws its failure, and does the work itself
  /// if the side thread has not begun it.
  public <T> Supplier<T> start(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    submit(task);
    return () -> resultOf(task);
  }

  /// The same for work without a result. What it returns waits for the work.
  Runnable startJob(Runnable work) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    submit(task);
    return () -> resultOf(task);
  }

  private void submit(FutureTask<?> task) {
    // A thread is worth its start only for more than a few jobs.
    if (++started >= ParallelJobs.JOBS_PER_THREAD
        && Runtime.getRuntime().availableProcessors() > 1) {
      worker.execute(task);
    } else {
      task.run();
    }
  }

  private static <T> T resultOf(FutureTask<T> task) {
    task.run();
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e.getCause());
    }
  }

  private Thread newThread(Runnable work) {
    thread = new Thread(work, name);
    return thread;
  }

  /// Drops the work that has not begun, and waits for the thread to end.
  @Override
  public void close() {
    worker.shutdownNow();
    if (thread != null) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
