package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Functions;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.Option;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.ModelScope;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.EarlierNames;
import dev.docspan.internal.input.GuideFiles;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.PackageFiles;
import dev.docspan.internal.layout.LocatedModel;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
  private final InputSource source;
  private final Options options;
  private final DocumentContext context;
  private final Map<String, Scope> scopes = new HashMap<>();
  private final Map<String, List<FileModel>> byPackage = new HashMap<>();
  private int release;

  DocumentUpdate(
      ModelSet models,
      InputSource source,
      Options options,
      Messages messages,
      Predicate<Path> isGenerated) {
    this.models = models;
    this.source = source;
    this.options = options;
    this.context =
        new DocumentContext(
            options,
            new CommentParser(options.allMarkdown(), options.extensions()),
            this::scope,
            messages,
            isGenerated,
            Functions.forMap(earlierNames(), EarlierNames.NONE));
  }

  /// `before` are the options of the last run, if the store has them.
  void apply(@Nullable StoredOptions before) {
    boolean compiling = source.extent() == InputSource.Extent.SOME_FILES;
    if (compiling
        && models.entries().stream()
            .noneMatch(entry -> entry.input() != null && ModelSet.isLibraryCode(entry))) {
      return;
    }
    Map<Named, Set<List<String>>> named = namedFiles(compiling ? null : before);
    indexCode();
    // The descriptor first, as the other files may name its module.
    named.forEach(
        (file, trees) -> {
          if (file.option == Option.MODULE) {
            read(file, trees);
            indexCode();
          }
        });
    models.leaveDeletedModules();
    readBesideSources();
    named.forEach(
        (file, trees) -> {
          if (file.option != Option.MODULE) {
            read(file, trees);
          }
        });
  }

  private void indexCode() {
    SiteLayout layout = models.layout();
    byPackage.clear();
    scopes.clear();
    for (ModelSet.Entry entry : models.entries()) {
      FileModel model = layout.placed(entry.located());
      if (model.file().is(InputFile.Kind.JAVA) && model.isApi() && layout.shows(entry.located())) {
        byPackage.computeIfAbsent(model.file().packageName(), name -> new ArrayList<>()).add(model);
        release = Math.max(release, model.release());
      }
    }
  }

  private Scope scope(String module) {
    return scopes.computeIfAbsent(
        module, name -> new ModelScope(() -> source.compiler().scope(name, release), byPackage));
  }

  private Map<InputFile, EarlierNames> earlierNames() {
    Map<InputFile, EarlierNames> earlier = new HashMap<>();
    if (source.extent() == InputSource.Extent.STORED_FILES) {
      Set<String> own =
          models.stored.stream()
              .map(old -> old.model().file())
              .filter(file -> file.is(InputFile.Kind.JAVA))
              .map(InputFile::packageName)
              .collect(Collectors.toSet());
      models.stored.stream()
          .map(ModelSet.Stored::model)
          .filter(model -> !model.file().is(InputFile.Kind.JAVA) || model.origin().namedByOption())
          .forEach(model -> earlier.put(model.file(), EarlierNames.of(model, own)));
    }
    return earlier;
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
      if (root != null && ModelSet.isLibraryCode(entry) && models.trees.contains(root)) {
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
  private Map<Named, Set<List<String>>> namedFiles(@Nullable StoredOptions before) {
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
    Set<Named> withdrawn =
        before == null
            ? Set.of()
            : before.namedFiles().stream()
                .map(
                    setting ->
                        new Named(
                            setting.option(),
                            Splitter.on('/').omitEmptyStrings().splitToList(setting.value())))
                .collect(Collectors.toSet());
    Set<List<String>> living =
        models.entries().stream()
            .filter(ModelSet::isLibraryCode)
            .flatMap(entry -> entry.origin().trees().stream())
            .collect(Collectors.toSet());
    boolean updating = source.extent() == InputSource.Extent.STORED_FILES;
    List<ModelSet.Entry> stored =
        models.entries().stream()
            .filter(
                entry ->
                    entry.input() == null
                        && entry.origin().namedByOption()
                        && entry.located().model() instanceof StoredModel)
            .toList();
    models.removeIf(ImmutableSet.copyOf(stored)::contains);
    for (ModelSet.Entry entry : stored) {
      Named file = namedBy(entry);
      // A compile that names no guides at all leaves those of the site as they are.
      boolean stays =
          updating
              || given.contains(file)
              || (file.option == Option.GUIDES && options.guides() == null);
      List<List<String>> trees =
          entry.origin().trees().stream()
              .filter(tree -> living.contains(tree) && (stays || !models.trees.contains(tree)))
              .toList();
      if (given.contains(file)
          || (!withdrawn.contains(file)
              && !source.forgetsEarlierOptions()
              && (!trees.isEmpty() || entry.origin().trees().isEmpty()))) {
        if (given.contains(file) || (updating && models.locations.exists(file.route))) {
          toRead.computeIfAbsent(file, key -> new LinkedHashSet<>()).addAll(trees);
        } else {
          StoredModel model = (StoredModel) entry.located().model();
          models.put(
              new ModelSet.Entry(
                  LocatedModel.of(
                      trees.equals(model.origin().trees())
                          ? model
                          : model.with(
                              model.file(),
                              model.origin().inTrees(trees),
                              model.header().settings())),
                  null));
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
    String module =
        models.entries().stream()
            .filter(entry -> entry.input() != null && ModelSet.isLibraryCode(entry))
            .map(entry -> entry.file().module())
            .min(Comparator.naturalOrder())
            .orElse("");
    try {
      List<Input> inputs =
          switch (file.option) {
            case GUIDES -> GuideFiles.read(path, context, module);
            case OVERVIEW -> List.of(new PackageFiles(context).readOverview(path, module));
            default ->
                isCompiled(path)
                    ? List.of()
                    : List.of(source.compiler().readDescriptor(Origin.of(path), context));
          };
      inputs.forEach(input -> models.add(input, List.copyOf(trees), true));
    } catch (IOException e) {
      context.messages().failure("read " + path, e);
    }
  }

  /// Whether javac has compiled this descriptor as it is now, which gives the fuller model.
  private boolean isCompiled(Path descriptor) {
    return models.entries().stream()
        .anyMatch(
            entry ->
                entry.located().isDescriptor()
                    && descriptor.equals(models.routes.resolve(entry.origin()))
                    && entry.origin().checksum() == Checksums.of(descriptor));
  }
}
