package dev.docspan.internal.pipeline;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.store.FreshModel;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/// Encodes models on a thread of its own, while javac's thread reads the next files.
final class BackgroundEncoder {
  private final ModelWriter writer = new ModelWriter();
  private final ExecutorService worker = Executors.newSingleThreadExecutor(this::newThread);
  private @Nullable Thread thread;
  private int started;

  void start(FileModel model) {
    // The task keeps a failure to itself. It happens again in `take`, whose caller can report it.
    FutureTask<StoredModel> task = new FutureTask<>(() -> take(model));
    // A thread is worth its start only for more than a few files.
    if (++started >= ParallelJobs.JOBS_PER_THREAD
        && Runtime.getRuntime().availableProcessors() > 1) {
      worker.execute(task);
    } else {
      task.run();
    }
  }

  private Thread newThread(Runnable work) {
    thread = new Thread(work, "docspan-store");
    return thread;
  }

  /// A model's stored form, which the caller makes if no other thread has begun to.
  StoredModel take(FileModel model) {
    return model instanceof FreshModel fresh ? fresh.encoded(writer) : writer.encode(model);
  }

  void close() {
    worker.shutdownNow();
    if (thread != null) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
