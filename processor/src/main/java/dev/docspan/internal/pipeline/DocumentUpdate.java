package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.documents.GuideFiles;
import dev.docspan.internal.documents.PackageFiles;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.resolve.Linker;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.StoredOptions;
import dev.docspan.internal.text.Checksums;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Reads the files that javac does not compile: those beside the sources, and those that options
/// name. It does so for whole source roots, whichever of their files were compiled.
final class DocumentUpdate {
  /// A folder of guides, an overview or a module descriptor that an option has named.
  private record Named(Option option, List<String> route) {}

  private final ModelSet models;
  private final CompilerView compiler;
  private final Options options;
  private final DocumentContext context;
  private final @Nullable StoredOptions before;

  /// `before` are the options of the last run, if the store has them.
  DocumentUpdate(
      ModelSet models,
      Pipeline.Tools tools,
      Options options,
      Messages messages,
      Predicate<Path> isGenerated,
      @Nullable StoredOptions before) {
    this.models = models;
    this.compiler = tools.compiler();
    this.options = options;
    this.before = before;
    this.context =
        new DocumentContext(
            options,
            new CommentParser(options.allMarkdown(), tools.extensions()),
            messages,
            isGenerated);
  }

  /// Reads those of the compiled source roots. A compile of tests alone has none.
  void readForCompile() {
    if (models.entries().stream()
        .anyMatch(entry -> entry.input() != null && entry.isLibraryCode())) {
      read(namedFiles(false, file -> true));
    }
  }

  void readForWholeSite() {
    read(namedFiles(false, file -> false));
  }

  /// Reads those of all source roots. With `keepsNamedFiles`, also those that other runs than the
  /// last have named.
  void readAgain(boolean keepsNamedFiles) {
    read(namedFiles(true, file -> keepsNamedFiles && !wasNamedLastTime(file)));
  }

  private boolean wasNamedLastTime(Named file) {
    return before != null
        && before.namedFiles().contains(new Setting(file.option, Routes.join(file.route)));
  }

  private void read(Map<Named, Set<List<String>>> named) {
    named.forEach(this::read);
    models.leaveDeletedModules();
    readBesideSources();
  }

  private void readBesideSources() {
    models.removeIf(
        entry ->
            entry.input() == null
                && !entry.origin().namedByOption()
                && !entry.file().is(InputFile.Kind.JAVA)
                && !entry.file().is(InputFile.Kind.LIBRARY_INDEX)
                && !Collections.disjoint(entry.origin().trees(), models.trees));
    PackageFiles beside = new PackageFiles(context);
    for (ModelSet.Entry entry : List.copyOf(models.entries())) {
      List<String> root = entry.origin().root();
      if (root != null && entry.isLibraryCode() && models.trees.contains(root)) {
        Origin origin =
            entry.input() != null ? entry.input().origin() : models.originOf(entry.origin());
        for (Input input :
            origin == null ? List.<Input>of() : beside.readBeside(entry.file(), origin)) {
          models.add(input, List.of(root), false);
        }
      }
    }
  }

  /// The named files that are to be read, each with the source roots whose compiles have named it.
  /// The stored ones that no compile names any more are dropped.
  private Map<Named, Set<List<String>>> namedFiles(boolean updating, Predicate<Named> mayStay) {
    Map<Named, Set<List<String>>> toRead = new LinkedHashMap<>();
    options
        .namedFiles()
        .forEach(
            setting ->
                toRead.put(
                    new Named(
                        setting.option(),
                        models.routes.to(options.workingFolder().resolve(setting.value()))),
                    new LinkedHashSet<>()));
    Set<Named> given = Set.copyOf(toRead.keySet());
    Set<List<String>> living =
        models.entries().stream()
            .filter(ModelSet.Entry::isLibraryCode)
            .flatMap(entry -> entry.origin().trees().stream())
            .collect(Collectors.toSet());

    List<ModelSet.Entry> stored =
        models.entries().stream()
            .filter(
                entry ->
                    entry.input() == null
                        && entry.origin().namedByOption()
                        && !entry.origin().isMerged())
            .toList();
    models.removeIf(ImmutableSet.copyOf(stored)::contains);
    for (ModelSet.Entry entry : stored) {
      ModelSet.Entry named = entry.file().isInDocFiles() ? overviewBeside(entry, stored) : entry;
      if (named == null) {
        continue;
      }
      Named file = namedBy(named);
      // A compile that names no guides at all leaves those of the site as they are.
      boolean stays =
          updating
              || given.contains(file)
              || (file.option == Option.GUIDES && options.path(Option.GUIDES) == null);
      List<List<String>> trees =
          entry.origin().trees().stream()
              .filter(tree -> living.contains(tree) && (stays || !models.trees.contains(tree)))
              .toList();
      if (given.contains(file)
          || (mayStay.test(file) && (!trees.isEmpty() || entry.origin().trees().isEmpty()))) {
        if (given.contains(file) || (updating && models.locations.exists(file.route))) {
          toRead.computeIfAbsent(file, key -> new LinkedHashSet<>()).addAll(trees);
        } else {
          models.put(
              trees.equals(entry.origin().trees())
                  ? entry
                  : entry.with(entry.model().with(entry.origin().inTrees(trees))));
        }
      }
    }
    toRead.forEach(
        (file, trees) -> {
          if (given.contains(file) && (!updating || trees.isEmpty())) {
            trees.addAll(models.trees);
          }
        });
    return toRead;
  }

  /// The overview that has brought in a file of `doc-files`.
  private static ModelSet.@Nullable Entry overviewBeside(
      ModelSet.Entry file, List<ModelSet.Entry> named) {
    return named.stream()
        .filter(
            other ->
                other.file().is(InputFile.Kind.OVERVIEW)
                    && Objects.equals(other.origin().root(), file.origin().root()))
        .findFirst()
        .orElse(null);
  }

  private static Named namedBy(ModelSet.Entry entry) {
    List<String> root = requireNonNullElse(entry.origin().root(), List.of("", ""));
    return entry.file().isInGuides()
        ? new Named(Option.GUIDES, root)
        : new Named(
            entry.file().is(InputFile.Kind.OVERVIEW) ? Option.OVERVIEW : Option.MODULE,
            ImmutableList.copyOf(Iterables.concat(root, entry.origin().path())));
  }

  private void read(Named file, Set<List<String>> trees) {
    Path path = requireNonNull(models.routes.resolve(file.route));

    try {
      List<Input> inputs =
          switch (file.option) {
            case GUIDES -> GuideFiles.read(path, context);
            case OVERVIEW -> new PackageFiles(context).readOverview(path);
            default ->
                isCompiled(path)
                    ? List.of()
                    : List.of(compiler.readDescriptor(Origin.of(path), scope(), context));
          };
      inputs.forEach(input -> models.add(input, List.copyOf(trees), true));
    } catch (IOException e) {
      context.messages().failure("read " + path, e);
    }
  }

  /// The names that a descriptor can reach.
  private Scope scope() {
    return new Linker(models.shown(), compiler, options, model -> false).scopeOfDescriptor();
  }

  /// Whether javac has compiled this descriptor as it is now, which gives the fuller model.
  private boolean isCompiled(Path descriptor) {
    return models.entries().stream()
        .anyMatch(
            entry ->
                entry.model().isDescriptor()
                    && descriptor.equals(models.routes.resolve(entry.origin()))
                    && entry.origin().checksum() == Checksums.of(descriptor));
  }
}
