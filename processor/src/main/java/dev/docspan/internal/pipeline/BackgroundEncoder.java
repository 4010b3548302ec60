package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/// Encodes models on a thread of its own, while javac's thread reads the next files.
final class BackgroundEncoder {
  private final ModelWriter writer = new ModelWriter();
  private final Map<FileModel, FutureTask<StoredModel>> started =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
  private volatile boolean closed;
  private @Nullable Thread thread;

  void start(FileModel model) {
    FutureTask<StoredModel> task = new FutureTask<>(() -> writer.encode(model));
    started.put(model, task);
    queue.add(task);
    if (thread == null
        && queue.size() == ParallelJobs.JOBS_PER_THREAD
        && Runtime.getRuntime().availableProcessors() > 1) {
      thread = new Thread(this::work, "docspan-store");
      thread.start();
    }
  }

  private void work() {
    while (!closed) {
      Uninterruptibles.takeUninterruptibly(queue).run();
    }
  }

  /// A model's stored form, which the caller makes if no other thread has begun to.
  StoredModel take(FileModel model) {
    FutureTask<StoredModel> task = started.remove(model);
    if (task == null) {
      return writer.encode(model);
    }
    task.run();
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      // Again, so that the failure is this thread's own.
      return writer.encode(model);
    }
  }

  void close() {
    closed = true;
    if (thread != null) {
      queue.add(() -> {});
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
