package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/// Encodes models on a thread of its own, while javac's thread reads the next files.
final class BackgroundEncoder {
  private final ModelWriter writer = new ModelWriter();
  private final Map<FileModel, FutureTask<StoredModel>> started =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final ExecutorService worker = Executors.newSingleThreadExecutor(this::newThread);
  private @Nullable Thread thread;

  void start(FileModel model) {
    FutureTask<StoredModel> task = new FutureTask<>(() -> writer.encode(model));
    started.put(model, task);
    // A thread is worth its start only for more than a few files.
    if (started.size() >= ParallelJobs.JOBS_PER_THREAD
        && Runtime.getRuntime().availableProcessors() > 1) {
      worker.execute(task);
    }
  }

  private Thread newThread(Runnable work) {
    thread = new Thread(work, "docspan-store");
    return thread;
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
    worker.shutdownNow();
    if (thread != null) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
