package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.resolve.Linker;
import dev.docspan.internal.resolve.Reach;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Brings the links of every file into line with the site's models.
final class LinkUpdate {
  private final ModelSet models;
  private final CompilerView compiler;
  private final Reach classPath;
  private final Linker linker;
  private final Map<String, Linker.Work> work = new HashMap<>();
  private Set<String> linked = Set.of();

  /// Takes the declarations that the models have now, before `source=off` cuts them down.
  ///
  /// @param classPath what `compiler` knows for the files of this run's source roots
  LinkUpdate(ModelSet models, CompilerView compiler, Reach classPath, Options options) {
    this.models = models;

    this.compiler = compiler;
    this.classPath = classPath;
    Set<String> read =
        models.entries().stream()
            .filter(entry -> entry.input() != null)
            .map(entry -> entry.model().key())
            .collect(Collectors.toSet());
    this.linker =
        new Linker(
            models.shown(),
            compiler,
            options,
            model -> !read.contains(model.key()) && models.wasEdited(model));
  }

  /// Links each file whose links no longer hold.
  void apply(ParallelJobs jobs) {
    models.replaceAll(
        entry -> {
          // Without a compiler the JDK's names cannot be looked up, so the old links are the better
          // ones.
          if (!entry.model().canBeLinked() || (!compiler.canLookUp() && entry.input() == null)) {
            return entry;
          }
          Linker.Work file = linker.start(fileOf(entry));
          if (!jobs.run(
              file, failed -> "resolve the links of " + entry.file().path(), Linker.Work::update)) {
            return entry;
          }
          work.put(entry.model().key(), file);
          return file.isLinked() ? entry.with(file.model().with(entry.file())) : entry;
        });
  }

  private Linker.File fileOf(ModelSet.Entry entry) {
    ModelSet.Stored earlier = models.storedAs(entry.model());
    boolean compiled = entry.input() != null && models.isCompile();
    boolean inReach =
        !Collections.disjoint(entry.origin().trees(), models.trees)
            && compiler.hasClassPathFor(entry.model().release());
    Reach reach =
        compiled
            ? Reach.WHOLE
            : entry.input() != null
                ? (classPath == Reach.WHOLE ? classPath : Reach.PARTS)
                : inReach ? classPath : Reach.NOTHING;
    return new Linker.File(
        models.layout().placed(entry.model()),
        entry.file().module(),
        entry.input() == null ? entry.model() : earlier == null ? null : earlier.model(),
        compiled,
        reach);
  }

  /// Null for a file whose links stay as they are.
  Linker.@Nullable Work of(ModelSet.Entry entry) {
    return work.get(entry.model().key());
  }

  /// After [#finish()], whether this run has worked a file's links out anew.
  boolean wasLinked(ModelSet.Entry entry) {
    return linked.contains(entry.model().key());
  }

  /// Where the references stand that had a target before this run, and have another or none now.
  List<Range> changedReferences(ModelSet.Entry entry) {
    Map<Reference, Referent> now = new HashMap<>();
    entry.model().comments().values().forEach(comment -> now.putAll(comment.links()));
    return requireNonNull(of(entry)).before().comments().values().stream()
        .flatMap(comment -> comment.links().entrySet().stream())
        .filter(
            link ->
                !now.containsKey(link.getKey())
                    || !requireNonNull(now.get(link.getKey()))
                        .target()
                        .symbol()
                        .equals(link.getValue().target().symbol()))
        .map(link -> link.getKey().range())
        .toList();
  }

  /// Puts into each model what was looked up for it, once the lints have done so too.
  void finish() {
    models.replaceAll(
        entry -> {
          Linker.Work file = of(entry);
          return file == null || !file.isLinked()
              ? entry
              : entry.with(file.finish().with(entry.file()));
        });
    linked =
        work.entrySet().stream()
            .filter(each -> each.getValue().isLinked())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    work.clear();
  }
}
