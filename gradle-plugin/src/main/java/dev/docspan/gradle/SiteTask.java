package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskAction;

/// The `docspan` task: makes the site from the models of this project's compiles, and from those of
/// the projects that it aggregates.
@CacheableTask
public abstract class SiteTask extends CommandTask {

  /// The stores that the compiles wrote, each named after its source set.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getStores();

  /// The [#getModels()] of other projects.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getAggregated();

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

  @Internal
  abstract ListProperty<Setting> getSettings();

  @Internal
  abstract ListProperty<CentralDocs> getCentralDocs();

  @Internal
  abstract ListProperty<Dependency> getDependencySources();

  /// Whether the site is to have dependencies, so that the javadoc jar needs a site of its own.
  @Input
  public abstract Property<Boolean> getWithDependencies();

  @Internal
  abstract DirectoryProperty getCache();

  /// The options and the dependencies' URLs, free of absolute paths. A URL stands for its javadoc
  /// jar too, as a release never changes.
  @Input
  public List<String> getKey() {
    Path project = getLayout().getProjectDirectory().getAsFile().toPath();
    return Stream.of(
            getSettings().get().stream().map(setting -> setting.relativeTo(project).toString()),
            getCentralDocs().get().stream().map(docs -> docs.link().withPath(path -> "").value()),
            getDependencySources().get().stream()
                .map(each -> each.coordinates() + " " + each.files().size()))
        .flatMap(part -> part)
        .toList();
  }

  /// Why there are no docs, if the compiler is the reason.
  @Input
  @Optional
  public abstract Property<String> getObstacle();

  /// Whether javac was told to hide warnings, so that this task has to show the lints.
  @Input
  public abstract Property<Boolean> getJavacSilent();

  @Internal
  abstract Property<Notes> getNotes();

  /// The site.
  @OutputDirectory
  public abstract DirectoryProperty getSite();

  /// With dependencies, the site of the project alone; else empty.
  @OutputDirectory
  public abstract DirectoryProperty getSiteAside();

  /// What an aggregating project needs of this one.
  @OutputDirectory
  public abstract DirectoryProperty getModels();

  @Inject
  protected abstract FileSystemOperations getFileOperations();

  @TaskAction
  void writeSite() throws IOException, OptionException {
    if (getObstacle().isPresent()) {
      getNotes().get().sayOnce(getObstacle().get());
    }
    getFileOperations().delete(spec -> spec.delete(getModels()));
    ProjectModels own = new ProjectModels(getModels().get().getAsFile().toPath());
    List<ProjectModels> others =
        getAggregated().getFiles().stream().map(file -> new ProjectModels(file.toPath())).toList();
    List<Setting> settings = new ArrayList<>(getSettings().get());
    // Guides may name the types of other projects, and only the merge sees those.
    boolean documentsInMain = others.isEmpty() && hasMainStore();
    for (File store : getStores().filter(file -> Core.hasStore(file.toPath()))) {
      Path copy = own.folder().resolve(store.getName());
      getFileOperations().copy(spec -> spec.from(store).into(copy));
      settings.addAll(
          update(copy, store.getName().equals(SourceSet.MAIN_SOURCE_SET_NAME), documentsInMain));
    }
    own.share(settings, getDependencySources().get());
    List<Dependency> dependencies = new ArrayList<>(own.sharedDependencies());
    List<Path> stores = new ArrayList<>();
    for (ProjectModels other : others) {
      stores.addAll(other.stores());
      settings.addAll(other.sharedSettings());
      dependencies.addAll(other.sharedDependencies());
    }
    stores.addAll(own.stores());
    settings.removeIf(
        each ->
            each.option().effect() == Option.Effect.ONLY_MODELS
                || (documentsInMain && isDocument(each)));
    if (stores.isEmpty()) {
      deleteSite();
    } else {
      merge(settings, stores, dependencies);
    }
  }

  private void merge(List<Setting> settings, List<Path> stores, List<Dependency> dependencies)
      throws IOException {
    Path cache = getCache().get().getAsFile().toPath();
    if (getWithDependencies().get()) {
      List<Setting> aside = new ArrayList<>(settings);
      aside.add(new Setting(Option.OUT, getSiteAside().get().toString()));
      check(
          core().merge(stores, List.of(), aside, getClassPath().getFiles(), List.of(), cache),
          true);
    }
    check(
        core()
            .merge(
                stores,
                List.of(),
                settings,
                getClassPath().getFiles(),
                getWithDependencies().get() ? dependencies : List.of(),
                cache),
        true);
  }

  private static boolean isDocument(Setting setting) {
    return setting.option().effect() == Option.Effect.DOCUMENTS;
  }

  private boolean hasMainStore() {
    return getStores().getFiles().stream()
        .anyMatch(
            store ->
                store.getName().equals(SourceSet.MAIN_SOURCE_SET_NAME)
                    && Core.hasStore(store.toPath()));
  }

  /// Returns the links to the dependencies that the store refers to. The first for a package wins.
  private List<Setting> update(Path store, boolean main, boolean withDocuments) throws IOException {
    List<Setting> settings = new ArrayList<>(Compiles.forModels(getSettings().get(), main));
    getSettings().get().stream()
        .filter(each -> main && withDocuments && isDocument(each))
        .forEach(settings::add);
    settings.add(new Setting(Option.HTML, "off"));
    // Gradle runs no javac for a change to a dependency that only a comment names.
    Report report =
        core()
            .update(store, settings, (main ? getMainClassPath() : getClassPath()).getFiles(), main);
    check(report, false);
    return Stream.concat(
            report.indexedJars.stream().map(jar -> new Setting(Option.LINK, jar.getPath())),
            getCentralDocs().get().stream()
                .filter(docs -> report.jarsWithoutDocs.contains(docs.jar()))
                .map(CentralDocs::link))
        .toList();
  }

  /// A site outside the build folder may lie among files that are not DocSpan's.
  private void deleteSite() {
    Path site = getSite().get().getAsFile().toPath();
    Path build = getLayout().getBuildDirectory().get().getAsFile().toPath();
    if (site.startsWith(build) && !site.equals(build) && Core.hasStore(site)) {
      getFileOperations().delete(spec -> spec.delete(site));
    }
  }

  /// Logs the messages that javac has not shown. Only a merge sees the whole site, so only its
  // notes
  /// are news.
  private void check(Report report, boolean withNotes) {
    boolean javacSpoke = hasMainStore() && !getJavacSilent().get();
    Predicate<Report.Message> news =
        message ->
            message.level == Report.Level.ERROR
                || (message.level == Report.Level.WARNING
                    ? !javacSpoke || message.age != Report.Age.REPEATED
                    : withNotes && message.level == Report.Level.NOTE);
    if (report.exitCode != 0) {
      throw new GradleException("DocSpan could not write the site:\n" + textOf(report, news));
    }
    report.messages.forEach(
        message ->
            getLogger()
                .log(
                    !news.test(message)
                        ? LogLevel.INFO
                        : message.level == Report.Level.NOTE ? LogLevel.LIFECYCLE : LogLevel.WARN,
                    message.text));
  }
}
