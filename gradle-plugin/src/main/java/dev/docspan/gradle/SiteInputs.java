package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.SourceSet;

/// Gives the tasks that make the site their inputs, from the project and its compiles.
final class SiteInputs {
  private final Project project;
  private final DocSpanExtension block;
  private final ProjectSettings settings;
  private final Compiles compiles;
  private final Variants variants;
  private final boolean skip;

  SiteInputs(
      Project project,
      DocSpanExtension block,
      ProjectSettings settings,
      Compiles compiles,
      Variants variants) {
    this.project = project;
    this.block = block;
    this.settings = settings;
    this.compiles = compiles;
    this.variants = variants;
    this.skip = block.getSkip().get();
  }

  private static final class HasAllLinks implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      return !((ModelsTask) task).mayLackLinks();
    }
  }

  private static final class FetchesWhileRunning implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      return ((ModelsTask) task).fetchesWhileRunning();
    }
  }

  void setFor(ModelsTask task) {
    task.dependsOn(compiles.ofEach(compiles::compile));
    task.getStores()
        .from(compiles.ofEach(set -> compiles.isJoined(set) ? compiles.store(set) : null));
    task.getToBuild()
        .set(
            compiles.ofEach(
                set -> compiles.isJoined(set) ? null : SourcesToBuild.of(project, compiles, set)));
    task.getSources().from(compiles.ofEach(set -> set.getJava().getSourceDirectories()));
    task.getSources().from(project.provider(this::namedFiles));
    task.getClassPath().from(compiles.ofEach(set -> compiles.compile(set).getClasspath()));
    task.getMainClassPath()
        .from(
            compiles.ofEach(
                set -> SourceSet.isMain(set) ? compiles.compile(set).getClasspath() : null));
    task.getSettings().set(project.provider(settings::all));
    task.getAggregates().set(variants.aggregates());
    task.getSilent().set(compiles.ofEach(set -> compiles.isSilent(set) ? set.getName() : null));
    task.getLibraries().set(project.provider(this::libraries));
    task.getLibraries().finalizeValueOnRead();
    // Which libraries the docs refer to is known only after the compile, and with the configuration
    // cache a task can resolve nothing. So the jars of all are then fetched beforehand.
    JavadocJars onDemand = JavadocJars.of(project);
    task.getJavadocJars()
        .set(
            project.provider(
                () ->
                    task.getFeatures().getConfigurationCache().getActive().get()
                        ? onDemand.fetch(LibraryDocs.withPublicDocs(task.getLibraries().get()))
                        : onDemand));
    task.getOffline().set(project.getGradle().getStartParameter().isOffline());
    task.getOutputs().upToDateWhen(new HasAllLinks());
    task.getOutputs().doNotCacheIf("a download may fail", new FetchesWhileRunning());
    task.getDependencySources().set(project.provider(this::dependencySources));
    task.getDependencySources().finalizeValueOnRead();
    if (skip) {
      return;
    }
    task.getSetUpNotes().set(project.provider(this::notes));
    task.getSetUpWarnings().set(project.provider(settings::warnings));
    task.getMissingBaselines().set(project.provider(settings::missingBaselines));
    compiles
        .main()
        .map(this::classPathOf)
        .ifPresent(
            classPath -> {
              ArtifactCollection indexes = variants.indexesOf(classPath);
              task.getIndexes().from(indexes.getArtifactFiles());
              task.getOwners().putAll(Variants.owners(indexes));
              task.getOwners().putAll(Variants.owners(Variants.classesOf(classPath)));
            });
    if (!compiles.jdks().hasAny()) {
      task.doNotTrackState("every build must warn of what it lacks");
      task.getSetUpWarnings()
          .add(
              "this build has no docs, no javadoc jar from DocSpan, no test of the examples and no check for denied lints, as it has no JDK %d or later; run Gradle on one, or install one as a toolchain"
                  .formatted(Core.OLDEST_JDK));
    }
  }

  void setFor(IndexTask task) {
    task.getSettings()
        .set(
            project.provider(
                () -> {
                  List<Setting> all = new ArrayList<>();
                  Publications.docsOnCentral(project)
                      .filter(url -> settings.wantPages())
                      .ifPresent(url -> all.add(new Setting(Option.URL, url)));
                  settings.all().stream()
                      .filter(each -> each.option().effect().onPages() && !each.option().hasPaths())
                      .forEach(all::add);
                  return all;
                }));
  }

  void setFor(SiteTask task) {
    task.getAggregated().from(variants.aggregated());
    task.getAggregates().set(variants.aggregates());
    task.getSources().from(project.provider(this::namedFiles));
    task.getClassPath().from(compiles.ofEach(set -> compiles.compile(set).getClasspath()));
    task.getSettings().set(project.provider(settings::all));
    task.getSite().fileProvider(project.provider(() -> settings.site().toFile()));
    task.getProjectName().set(project.getName());
    task.getAlwaysPacked().convention(false);
    task.getWithDependencies()
        .set(
            block
                .getDependencies()
                .zip(
                    block.getDependencyPatterns(),
                    (direct, patterns) -> direct || !patterns.isEmpty()));
    if (!skip) {
      task.getPatterns().set(project.provider(settings::patterns));
      task.getOtherSources()
          .from(compiles.ofEach(set -> SourceSet.isMain(set) ? SourceSets.besideJava(set) : null));
      task.getUnreadable().set(SourceSets.unreadable(project));
    }
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(settings.notes());
    for (SourceSet set : compiles.documented()) {
      compiles
          .obstacle(set)
          .ifPresent(
              reason ->
                  notes.add(
                      "%s, so the docs are made after the compile, on JDK %d"
                          .formatted(reason, compiles.jdks().chosen().orElseThrow().version())));
    }
    return notes;
  }

  /// The block's own properties are among them, as they know the tasks that make their files.
  private List<Object> namedFiles() {
    List<Object> files = new ArrayList<>();
    Stream.of(Option.values())
        .filter(
            option ->
                option.hasPaths() && option.kind() != Option.Kind.FILES && option != Option.OUT)
        .map(option -> ProjectSettings.propertyOf(block, option))
        .filter(property -> !(property instanceof Provider<?> path) || path.isPresent())
        .forEach(files::add);
    Path site = settings.site();
    settings.all().stream()
        .flatMap(setting -> setting.inputs(site))
        .forEach(file -> files.add(project.files(file).builtBy(sitesAround(file))));
    return files;
  }

  /// The `docspan` task of another project, if a file lies where that writes its site by default.
  private Object[] sitesAround(Path file) {
    return project.getRootProject().getAllprojects().stream()
        .filter(
            other ->
                !other.getPath().equals(project.getPath())
                    && file.startsWith(
                        other
                            .getProjectDir()
                            .toPath()
                            .resolve("build")
                            .resolve(ProjectSettings.SITE)))
        .map(other -> other.absoluteProjectPath("docspan"))
        .toArray();
  }

  private Configuration classPathOf(SourceSet set) {
    return project.getConfigurations().getByName(set.getCompileClasspathConfigurationName());
  }

  private List<LibraryDocs> libraries() {
    return compiles.documented().stream()
        .filter(set -> block.getLinkDependencies().get() && !settings.areOnlyForExamples())
        .flatMap(set -> LibraryDocs.of(project, classPathOf(set)).stream())
        .distinct()
        .toList();
  }

  private List<Dependency> dependencySources() {
    boolean direct = block.getDependencies().get();
    List<String> patterns = block.getDependencyPatterns().get();
    return compiles.documented().stream()
        .filter(set -> SourceSet.isMain(set) && (direct || !patterns.isEmpty()))
        .flatMap(set -> DependencySources.of(project, classPathOf(set), direct, patterns).stream())
        .toList();
  }
}
