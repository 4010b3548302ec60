package dev.docspan.internal.lookup.serve;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.javac.PartialAnalysis;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.lookup.library.Failures;
import dev.docspan.internal.lookup.library.ProjectLibrary;
import dev.docspan.internal.lookup.library.SourceFiles;
import dev.docspan.internal.lookup.library.StoreOptions;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.resolve.Reach;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Digest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The models of one source set while it is being edited. A file that does not compile keeps its
/// last good model.
final class WatchedSources {
  final ProjectLibrary library;
  private final Program program;
  private final Path store;
  // Each file as it was when javac last saw it, and when its model was last taken.
  private final Map<Path, SourceFiles.File> tried = new HashMap<>();
  private final Map<Path, SourceFiles.File> taken = new TreeMap<>();
  private final Map<Path, String> errors = new TreeMap<>();
  private List<StoredModel> models = List.of();
  private List<String> failures = List.of();
  private List<String> findings = List.of();
  private @Nullable StoreOptions options;
  private List<Setting> settings = List.of();
  private String documents = "";
  private long seenDeclarations;

  WatchedSources(ProjectLibrary library, Program program, Path store) {
    this.library = library;
    this.program = program;
    this.store = store;
  }

  List<StoredModel> models() {
    return models;
  }

  /// Its errors and findings, each as one line.
  List<String> problems() {
    return Stream.of(errors.values(), failures, findings).flatMap(Collection::stream).toList();
  }

  /// Reads the files that were saved, and the guides. Returns whether anything has changed.
  boolean readChanges() throws IOException {
    List<Setting> now = library.settings(effect -> true);
    if (options == null || !now.equals(settings)) {
      settings = now;
      options = new StoreOptions(store, now, program.progress());
    }
    Map<Path, SourceFiles.File> files = new HashMap<>();
    library.files.all().forEach(file -> files.put(file.path(), file));
    boolean deleted = tried.keySet().retainAll(files.keySet());
    taken.keySet().retainAll(files.keySet());
    errors.keySet().retainAll(files.keySet());
    List<SourceFiles.File> saved =
        library.files.all().stream()
            .filter(
                file ->
                    !tried.containsKey(file.path())
                        || tried.get(file.path()).checksum() != file.checksum())
            .toList();
    String named =
        Stamps.of(
            settings.stream().flatMap(each -> each.inputs(store)).toList(),
            name -> name.startsWith("."));
    boolean changed = deleted || !named.equals(documents) || !saved.isEmpty();
    if (changed) {
      documents = named;
      boolean isFirst = tried.isEmpty();
      read(saved);
      seenDeclarations = isFirst ? 0 : seenDeclarations;
    }
    return changed;
  }

  /// Changes with each declaration of the models that it shows, and with the files beside them.
  long declarations() {
    Digest all = new Digest().add(library.files.beside());
    taken.forEach((path, file) -> all.add(path.toString()).add(file.outline().declarations()));
    return all.value();
  }

  /// Reads all files again if the declarations that they can see are others than last time.
  void follow(long visible) throws IOException {
    boolean changed = seenDeclarations != 0 && seenDeclarations != visible;
    seenDeclarations = visible;
    if (changed) {
      read(List.copyOf(library.files.all()));
    }
  }

  private void read(List<SourceFiles.File> files) throws IOException {
    StoreOptions target = requireNonNull(options);
    Map<Path, StoredModel> before = library.byPath(models, store);
    Set<Path> kept = new HashSet<>();
    Failures messages = new Failures();
    files.forEach(file -> errors.remove(file.path()));
    if (!files.isEmpty()) {
      models =
          library.analyse(
              files.stream().map(SourceFiles.File::path).toList(),
              target,
              (path, fault) -> takes(path, fault, before.get(path)) || !kept.add(path),
              messages);
    }
    // A run that has taken no file has not looked at the guides.
    if (kept.size() == files.size()) {
      try (Compilers compilers = new Compilers(library.compileClassPath())) {
        Pipeline pipeline =
            new Pipeline(
                store,
                target.options,
                new Pipeline.Tools(compilers, target.extensions, new Templates()),
                messages);
        pipeline.update(Reach.NOTHING, false);
        models = pipeline.shown();
      }
    }
    messages.check(program.cache());
    for (SourceFiles.File file : files) {
      tried.put(file.path(), file);
      if (!kept.contains(file.path())) {
        taken.put(file.path(), file);
      }
    }
    failures = messages.texts().stream().map(text -> "error: " + text).toList();
    findings = findings(target);
  }

  /// A name that does not resolve may be one that only the build can generate. So it holds a page
  /// back only if the file was sound before.
  private boolean takes(Path file, PartialAnalysis.Fault fault, @Nullable StoredModel before) {
    boolean isWrong = fault.isSyntax() || !library.hasLombok();
    boolean keeps = before != null && isWrong && (fault.isSyntax() || before.written().checkable());
    if (isWrong) {
      errors.put(
          file,
          ProjectLibrary.shortPath(file)
              + ":"
              + fault.line()
              + ": error: "
              + fault.message()
              + (keeps ? " (its pages are the last good ones)" : ""));
    }
    return !keeps;
  }

  private List<String> findings(StoreOptions target) throws IOException {
    Store stored = Store.readOnly(store);
    StoredFindings all = stored.findings();
    List<String> lines = new ArrayList<>();
    for (StoredModel model : models) {
      StoredFindings.OfFile found = all.files().get(model.key());
      for (StoredFindings.Entry each :
          found == null ? List.<StoredFindings.Entry>of() : found.findings()) {
        Level level = target.options.lints().of(each.finding().lint());
        Path file = stored.routes().resolve(model.origin());
        if (level != Level.ALLOW && file != null) {
          lines.add(
              ProjectLibrary.shortPath(file)
                  + ":"
                  + each.line()
                  + (level == Level.DENY ? ": error: " : ": warning: ")
                  + each.finding().message().replace("\n", "; "));
        }
      }
    }
    return lines;
  }
}
