package dev.docspan.gradle;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;

/// Gives the plugin's tasks their inputs, from the project and its compiles.
final class TaskInputs {
  private final Project project;
  private final DocSpanExtension block;
  private final Compiles compiles;

  TaskInputs(Project project, DocSpanExtension block, Compiles compiles) {
    this.project = project;
    this.block = block;
    this.compiles = compiles;
  }

  void setFor(SiteTask task) {
    setTool(task);
    task.dependsOn(ofEachSet(compiles::compile));
    task.getStores().from(ofEachSet(compiles::store));
    task.getSources().from(ofEachSet(set -> set.getJava().getSourceDirectories()));
    task.getSources().from(project.provider(this::namedFiles));
    task.getClassPath().from(ofEachSet(set -> compiles.compile(set).getClasspath()));
    task.getMainClassPath()
        .from(
            ofEachSet(
                set ->
                    SourceSet.isMain(set)
                        ? compiles.compile(set).getClasspath()
                        : project.files()));
    task.getSettings().set(project.provider(compiles::settings));
    task.getSite()
        .fileProvider(
            project.provider(
                () -> new File(Setting.last(Option.OUT, compiles.settings()).orElseThrow())));
    task.getCentralDocs().set(project.provider(this::centralDocs));
    task.getCentralDocs().finalizeValueOnRead();
    task.getWithDependencies()
        .set(
            block
                .getDependencies()
                .zip(
                    block.getDependencyPatterns(),
                    (direct, patterns) -> direct || !patterns.isEmpty()));
    task.getDependencySources().set(project.provider(this::dependencySources));
    task.getDependencySources().finalizeValueOnRead();
    task.getObstacle()
        .set(
            project.provider(
                () -> block.getSkip().get() ? null : compiles.obstacle().orElse(null)));
    task.getJavacSilent().set(project.provider(this::isJavacSilent));
    Provider<Notes> notes = Notes.of(project);
    task.getNotes().set(notes);
    task.usesService(notes);
  }

  void setFor(ExamplesTask task) {
    setTool(task);
    SourceSet main = compiles.main().orElseThrow();
    FileCollection ofTests =
        project
            .getExtensions()
            .getByType(SourceSetContainer.class)
            .getByName(SourceSet.TEST_SOURCE_SET_NAME)
            .getRuntimeClasspath();
    // Only the jar has a module's classes, resources and overlays in one place.
    Task jar = project.getTasks().getByName(main.getJarTaskName());
    task.getClassPath()
        .from(jar.getEnabled() ? project.files(jar, ofTests.minus(main.getOutput())) : ofTests);
    List<?> compilerArguments = compiles.compile(main).getOptions().getCompilerArgs();
    if (compilerArguments.contains("--enable-preview")) {
      task.getArguments().add("--jvm-option=--enable-preview");
    }
  }

  private void setTool(CommandTask task) {
    // Extensions are on the processor path. The core's jar goes first, before any other version.
    task.getToolClassPath()
        .setFrom(
            CoreJar.of(project),
            ofEachSet(
                set ->
                    requireNonNull(
                        compiles.compile(set).getOptions().getAnnotationProcessorPath())),
            List.copyOf(task.getToolClassPath().getFrom()));
    task.getJdkHome()
        .convention(
            project.provider(
                () ->
                    compiles
                        .jdk()
                        .map(JavaInstallationMetadata::getInstallationPath)
                        .orElse(null)));
    task.getJdkVersion()
        .convention(
            project.provider(
                () ->
                    compiles
                        .jdk()
                        .map(jdk -> jdk.getLanguageVersion().asInt())
                        .orElse(Runtime.version().feature())));
  }

  private <T> Provider<List<T>> ofEachSet(Function<SourceSet, T> value) {
    return project.provider(() -> compiles.documented().stream().map(value).toList());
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
    List<Setting> settings = compiles.settings();
    Path site = Path.of(Setting.last(Option.OUT, settings).orElseThrow());
    settings.forEach(setting -> setting.inputs(site).forEach(files::add));
    return files;
  }

  private List<CentralDocs> centralDocs() {
    return compiles.documented().stream()
        .filter(set -> block.getLinkDependencies().get())
        .map(
            set ->
                project.getConfigurations().getByName(set.getCompileClasspathConfigurationName()))
        .flatMap(classPath -> CentralDocs.of(project, classPath).stream())
        .distinct()
        .toList();
  }

  private List<Dependency> dependencySources() {
    boolean direct = block.getDependencies().get();
    List<String> patterns = block.getDependencyPatterns().get();
    return compiles.documented().stream()
        .filter(set -> SourceSet.isMain(set) && (direct || !patterns.isEmpty()))
        .flatMap(
            set ->
                DependencySources.of(
                    project,
                    project
                        .getConfigurations()
                        .getByName(set.getCompileClasspathConfigurationName()),
                    direct,
                    patterns)
                    .stream())
        .toList();
  }

  private boolean isJavacSilent() {
    return compiles.documented().stream()
        .map(set -> compiles.compile(set).getOptions())
        .anyMatch(
            options -> !options.isWarnings() || options.getCompilerArgs().contains("-nowarn"));
  }
}
