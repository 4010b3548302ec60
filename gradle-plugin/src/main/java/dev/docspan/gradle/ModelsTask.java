package dev.docspan.gradle;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.api.Releases;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.api.Unlinked;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.SetProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskAction;

/// The `docspanModels` task: brings the models of a project's source sets up to date, runs the
/// lints on them, and finds the docs of the dependencies that they refer to.
@CacheableTask
public abstract class ModelsTask extends CommandTask {
  static final String FOLDER = "docspan/models";
  private static final String UNFETCHED = "unfetched";

  /// The stores that the compiles wrote, each named after its source set.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getStores();

  /// The source sets whose compiles wrote none.
  @Nested
  public abstract ListProperty<SourcesToBuild> getToBuild();

  /// All that is in the source folders, and the files that options name.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSources();

  /// The dependencies.
  @Classpath
  public abstract ConfigurableFileCollection getClassPath();

  /// Those of the main sources.
  @Internal
  abstract ConfigurableFileCollection getMainClassPath();

  /// The [IndexTask#getFolder()] of each project that this one depends on.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getIndexes();

  /// The project that each of those indexes is of, and each of their entries of the class path.
  @Internal
  abstract MapProperty<File, String> getOwners();

  @Internal
  abstract ListProperty<Setting> getSettings();

  @Internal
  abstract ListProperty<LibraryDocs> getLibraries();

  @Internal
  abstract Property<JavadocJars> getJavadocJars();

  /// Whether the build is offline.
  @Input
  public abstract Property<Boolean> getOffline();

  @Internal
  abstract ListProperty<Dependency> getDependencySources();

  /// The libraries whose javadoc jars were fetched beforehand. A release never changes, so their
  /// names stand for the jars.
  @Input
  public List<String> getFetched() {
    return getJavadocJars().get() instanceof JavadocJars.Found found
        ? found.jars().keySet().stream().sorted().toList()
        : List.of();
  }

  /// Whether the result depends on downloads that the task's inputs do not tell of.
  boolean fetchesWhileRunning() {
    return !(getJavadocJars().get() instanceof JavadocJars.Found)
        && !LibraryDocs.withPublicDocs(getLibraries().get()).isEmpty();
  }

  /// The options and the dependencies' coordinates, free of absolute paths.
  @Input
  public List<String> getKey() {
    return Stream.of(
            keyOf(getSettings().get()).stream(),
            LibraryDocs.withPublicDocs(getLibraries().get()).stream(),
            getDependencySources().get().stream()
                .map(each -> each.coordinates() + " " + each.files().size()))
        .flatMap(part -> part)
        .toList();
  }

  /// Whether the site has other projects too. Guides may name their types, and only the merge sees
  /// those.
  @Input
  public abstract Property<Boolean> getAggregates();

  /// The source sets of which javac shows no warnings, so that this task has to.
  @Input
  public abstract SetProperty<String> getSilent();

  /// Notes on the project's set-up.
  @Input
  public abstract ListProperty<String> getSetUpNotes();

  /// Warnings of the project's set-up.
  @Input
  public abstract ListProperty<String> getSetUpWarnings();

  /// The baselines that the project has no release of, each with the number of projects that name
  /// it.
  @Input
  public abstract MapProperty<String, Integer> getMissingBaselines();

  /// The [ProjectModels].
  @OutputDirectory
  public abstract DirectoryProperty getFolder();

  @Inject
  protected abstract FileSystemOperations getFileOperations();

  @Inject
  protected abstract BuildFeatures getFeatures();

  /// Whether the last run could not ask for some javadoc jar, so that another may find more.
  boolean mayLackLinks() {
    return getFolder().file(UNFETCHED).get().getAsFile().exists();
  }

  @TaskAction
  void collectModels() throws IOException {
    reportSetUp();
    getFileOperations().delete(spec -> spec.delete(getFolder()));
    ProjectModels own = new ProjectModels(getFolder().get().getAsFile().toPath());
    for (File store : getStores().filter(file -> Core.hasStore(file.toPath()))) {
      own.copyIn(store.toPath());
    }
    for (SourcesToBuild sources : getToBuild().get()) {
      if (!sources.getFiles().isEmpty()) {
        build(sources, own.store(sources.getName().get()));
      }
    }
    List<Setting> links = new ArrayList<>();
    for (File index : getIndexes()) {
      IndexTask.jarIn(index).ifPresent(jar -> links.add(new Setting(Option.LINK, jar.getPath())));
    }
    for (Path store : own.stores()) {
      Report report = update(store, links);
      report.indexedJars.forEach(jar -> links.add(new Setting(Option.LINK, jar.getPath())));
      links.addAll(linksFor(report));
    }
    own.share(getSettings().get(), links, getDependencySources().get());
  }

  private void reportSetUp() {
    Notes notes = getNotes().get();
    getSetUpNotes().get().forEach(notes::note);
    getSetUpWarnings().get().forEach(notes::warn);
    getMissingBaselines()
        .get()
        .forEach(
            (version, projects) -> {
              if (notes.isUnusedInAll(WholeBuild.Kind.BASELINE, version, projects)) {
                notes.warn(Releases.nowhere(version));
              }
            });
  }

  /// The lints are left to the update that follows.
  private void build(SourcesToBuild sources, Path store) throws IOException {
    List<Setting> settings = settingsFor(store);
    settings.add(new Setting(Option.SOURCES, sources.getKind().get()));
    settings.add(new Setting(Option.ALLOW, "all"));
    check(
        core()
            .build(
                store,
                sources.getFiles().getFiles(),
                settings,
                sources.getClassPath().getFiles(),
                sources.getEncoding().get(),
                sources.getRelease().get()),
        message -> message.level == Report.Level.WARNING && message.age == Report.Age.UNKNOWN);
  }

  private Report update(Path store, List<Setting> found) throws IOException {
    boolean main = isMain(store);
    List<Setting> settings = settingsFor(store);
    Path site = Path.of(Setting.last(Option.OUT, getSettings().get()).orElseThrow());
    for (Setting setting : getSettings().get()) {
      if (setting.option() == Option.LINK) {
        // The folder of a linked site may start at this one.
        settings.add(setting.withPath(path -> site.resolve(path).normalize().toString()));
      } else if (setting.option() == Option.ARTIFACT || setting.option() == Option.DESCRIPTION) {
        // The store keeps them for the sites that aggregate this project.
        settings.add(setting);
      } else if (setting.option().effect() == Option.Effect.DOCUMENTS
          && main
          && !getAggregates().get()) {
        settings.add(setting);
      }
    }
    settings.addAll(found);
    // Gradle runs no javac for a change to a dependency that only a comment names.
    Report report =
        core()
            .update(store, settings, (main ? getMainClassPath() : getClassPath()).getFiles(), main);
    boolean silent = getSilent().get().contains(store.toFile().getName());
    // Only a merge sees the whole site, so only its notes are news.
    check(
        report,
        message ->
            message.level == Report.Level.WARNING
                && (silent || message.age != Report.Age.REPEATED));
    return report;
  }

  private List<Setting> settingsFor(Path store) {
    List<Setting> settings =
        new ArrayList<>(Compiles.forModels(getSettings().get(), isMain(store)));
    settings.add(new Setting(Option.HTML, "off"));
    return settings;
  }

  private static boolean isMain(Path store) {
    return store.endsWith(SourceSet.MAIN_SOURCE_SET_NAME);
  }

  /// The links to the libraries that a store refers to. The build's last note names the others.
  private List<Setting> linksFor(Report used) throws IOException {
    List<LibraryDocs> libraries =
        getLibraries().get().stream()
            .filter(library -> used.jarsWithoutDocs.contains(library.jar()))
            .toList();
    List<String> wanted = LibraryDocs.withPublicDocs(libraries);
    JavadocJars.Found found = getJavadocJars().get().fetch(wanted);
    if (found.mayLackSome() && !found.jars().keySet().containsAll(wanted)) {
      Files.write(getFolder().file(UNFETCHED).get().getAsFile().toPath(), new byte[0]);
    }
    List<Setting> links = new ArrayList<>();
    for (LibraryDocs library : libraries) {
      File jar = library.reason() == null ? found.jars().get(library.name()) : null;
      Optional<Setting> link = Optional.ofNullable(jar).flatMap(library::link);
      link.ifPresent(links::add);
      if (link.isEmpty() && !used.linkedByOption.contains(library.jar())) {
        Unlinked.Reason ofCentral =
            jar == null && getOffline().get()
                ? Unlinked.Reason.OFFLINE
                : Unlinked.Reason.NO_JAVADOC;
        getNotes()
            .get()
            .unlinked()
            .add(requireNonNullElse(library.reason(), ofCentral), library.name());
      }
    }
    used.jarsWithoutDocs.stream()
        .filter(entry -> !used.linkedByOption.contains(entry))
        .forEach(this::noteIfProject);
    return links;
  }

  private void noteIfProject(File entry) {
    Map<File, String> owners = getOwners().get();
    String project = owners.get(entry);
    if (project != null) {
      boolean indexed =
          getIndexes().getFiles().stream()
              .anyMatch(
                  index -> project.equals(owners.get(index)) && IndexTask.jarIn(index).isPresent());
      getNotes()
          .get()
          .unlinked()
          .add(indexed ? Unlinked.Reason.NO_ADDRESS : Unlinked.Reason.NOT_BUILT, project);
    }
  }
}
