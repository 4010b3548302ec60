package dev.docspan.internal.pipeline;

import com.google.common.collect.Sets;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Writes models to the store on a thread of its own, while javac's thread runs the lints.
final class ModelSaver implements AutoCloseable {
  /// A model that the store does not have yet.
  ///
  /// @param earlier the file of the model that it replaces
  record Unsaved(StoredModel model, @Nullable Path earlier) {}

  private final Store store;
  private final ParallelJobs jobs;
  private final SideThread thread = new SideThread("docspan-save");
  private final List<Runnable> started = new ArrayList<>();
  private final Set<Path> obsolete = ConcurrentHashMap.newKeySet();
  private final Set<Path> damaged = ConcurrentHashMap.newKeySet();

  ModelSaver(Store store, ParallelJobs jobs) {
    this.store = store;
    this.jobs = jobs;
  }

  /// Starts to write `models`. The other files are deleted later, unless a model takes their place.
  void start(Collection<Unsaved> models, Set<Path> obsoleteFiles, List<Path> damagedFiles) {
    obsolete.addAll(obsoleteFiles);
    damaged.addAll(damagedFiles);
    for (Unsaved unsaved : models) {
      started.add(
          thread.startJob(
              () ->
                  jobs.run(
                      unsaved,
                      job -> "store the model of " + job.model.file().path(),
                      this::save)));
    }
  }

  private void save(Unsaved unsaved) throws IOException {
    Path file = store.fileOf(unsaved.model);
    try {
      store.save(unsaved.model);
    } catch (IOException e) {
      // The old model is better than none.
      obsolete.remove(unsaved.earlier == null ? file : unsaved.earlier);
      throw e;
    }
    obsolete.remove(file);
    damaged.remove(file);
  }

  /// Writes the models that are left, and then deletes the obsolete and the damaged ones.
  void finish() throws IOException {
    started.forEach(Runnable::run);
    started.clear();
    for (Path file : Sets.union(obsolete, damaged).immutableCopy()) {
      obsolete.remove(file);
      boolean wasDamaged = damaged.remove(file);
      store.delete(file);
      if (wasDamaged) {
        jobs.fail(
            "read " + file,
            new IOException(
                "it is damaged, and was dropped; compile everything again to bring its pages back"));
      }
    }
  }

  /// Finishes also after a failure, as the next compile may not have these files.
  @Override
  public void close() throws IOException {
    try (thread) {
      finish();
    }
  }
}
