package dev.docspan.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  private static final Pattern JAVAC_WARNING = Pattern.compile(".*\\.java:\\d+: warning: ");

  private static final Pattern BASELINE_WARNING =
      Pattern.compile("warning: \\[docspan] (a|the site shows no .* the) baseline ");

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

  @Internal
  abstract ListProperty<Setting> getSettings();

  @Internal
  abstract ListProperty<CentralDocs> getCentralDocs();

  @Internal
  abstract ListProperty<DependencySources> getDependencySources();

  /// Whether the site is to have dependencies, so that the javadoc jar needs a site of its own.
  @Input
  public abstract Property<Boolean> getWithDependencies();

  @Internal
  abstract DirectoryProperty getCache();

  /// The options and the dependencies' URLs, free of absolute paths. A URL stands for its javadoc
  /// jar too, as a release never changes.
  @Input
  public List<String> getKey() {
    File project = getLayout().getProjectDirectory().getAsFile();
    return Stream.of(
            getSettings().get().stream().map(setting -> setting.relativeTo(project)),
            getCentralDocs().get().stream().map(CentralDocs::url),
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
  void writeSite() throws IOException {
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
    for (File store : getStores().filter(file -> ProjectModels.isStore(file.toPath()))) {
      Path copy = own.folder().resolve(store.getName());
      getFileOperations().copy(spec -> spec.from(store).into(copy));
      update(copy, store.getName().equals(SourceSet.MAIN_SOURCE_SET_NAME), documentsInMain);
      settings.addAll(dependencyLinks(copy));
    }
    own.share(settings, getDependencySources().get());
    Set<String> dependencies = new TreeSet<>(own.sharedDependencies());
    List<Path> stores = new ArrayList<>();
    for (ProjectModels other : others) {
      stores.addAll(other.stores());
      settings.addAll(other.sharedSettings());
      other.sharedDependencies().stream()
          .filter(
              more -> dependencies.stream().noneMatch(known -> nameIn(known).equals(nameIn(more))))
          .forEach(dependencies::add);
    }
    stores.addAll(own.stores());
    settings.removeIf(
        each -> each.is("module", "sources") || (documentsInMain && each.is("guides", "overview")));
    if (stores.isEmpty()) {
      deleteSite();
    } else {
      merge(settings, stores, dependencies);
    }
  }

  private void merge(List<Setting> settings, List<Path> stores, Set<String> dependencies)
      throws IOException {
    List<String> arguments = new ArrayList<>(stores.stream().map(Path::toString).toList());
    if (getWithDependencies().get()) {
      List<Setting> aside = new ArrayList<>(settings);
      aside.add(new Setting("out", getSiteAside().get().getAsFile().getPath()));
      runOrFail("merge", aside, arguments);
      arguments.addAll(dependencies);
      arguments.add("--cache=" + getCache().get().getAsFile());
    }
    runOrFail("merge", settings, arguments);
  }

  /// Of several versions of one dependency, a site can show only one.
  private static String nameIn(String argument) {
    return argument.replaceFirst(":[^:=]*=.*", "");
  }

  private boolean hasMainStore() {
    return getStores().getFiles().stream()
        .anyMatch(
            store ->
                store.getName().equals(SourceSet.MAIN_SOURCE_SET_NAME)
                    && ProjectModels.isStore(store.toPath()));
  }

  private void update(Path store, boolean main, boolean withDocuments) throws IOException {
    List<Setting> settings =
        getSettings().get().stream()
            .filter(
                each ->
                    each.is("guides", "overview")
                        ? main && withDocuments
                        : each.isForCompile(getSettings().get()) && (main || !each.is("module")))
            .toList();
    runOrFail("update", settings, List.of("--defaults", "--html=off", store.toString()));
  }

  /// The links to the dependencies that a store refers to. The first link for a package wins.
  private List<Setting> dependencyLinks(Path store) throws IOException {
    List<String> used =
        runOrFail("used-dependencies", List.of(), List.of(store.toString())).out().lines().toList();
    Stream<String> indexes =
        used.stream()
            .filter(line -> line.startsWith("index "))
            .map(line -> line.substring("index ".length()));
    Stream<String> sites =
        getCentralDocs().get().stream()
            .filter(docs -> used.contains("docs " + docs.jar()) && docs.isReadable())
            .map(docs -> docs.url() + "," + docs.javadocJar());
    return Stream.concat(indexes, sites).map(link -> new Setting("link", link)).toList();
  }

  /// A site outside the build folder may lie among files that are not DocSpan's.
  private void deleteSite() {
    Path site = getSite().get().getAsFile().toPath();
    Path build = getLayout().getBuildDirectory().get().getAsFile().toPath();
    if (site.startsWith(build) && !site.equals(build) && ProjectModels.isStore(site)) {
      getFileOperations().delete(spec -> spec.delete(site));
    }
  }

  private CommandResult runOrFail(String command, List<Setting> settings, List<String> rest)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of(command, classPathArgument(getClassPath())));
    settings.forEach(setting -> arguments.add("--" + setting));
    arguments.addAll(rest);
    CommandResult result = run(arguments);
    if (result.exitCode() != 0) {
      throw new GradleException(
          "DocSpan could not write the site:\n"
              + result.messages().stream()
                  .filter(message -> !isRedundant(message))
                  .collect(Collectors.joining("\n")));
    }
    for (String message : result.messages()) {
      // Only the merge sees the whole site, so its notes are news.
      boolean news = command.equals("merge") && message.startsWith("note: ");
      getLogger()
          .log(
              news ? LogLevel.LIFECYCLE : isRedundant(message) ? LogLevel.INFO : LogLevel.WARN,
              message);
    }
    return result;
  }

  /// Whether javac has shown this already, or it is a note about a file that the build leaves out.
  private boolean isRedundant(String message) {
    return message.startsWith("note: ")
        || ((JAVAC_WARNING.matcher(message).lookingAt()
                || (BASELINE_WARNING.matcher(message).lookingAt() && hasMainStore()))
            && !getJavacSilent().get());
  }
}
