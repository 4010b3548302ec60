package dev.docspan.gradle;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;

/// Adds DocSpan to a project's compiles, and tells the other tasks about them. Everything is asked
/// for late, so that a build which compiles nothing looks for no toolchain.
final class Compiles {

  private final Project project;
  private final DocSpanExtension block;
  private final Map<SourceSet, String> kinds;
  private final List<String> handWritten = new ArrayList<>();

  Compiles(Project project, DocSpanExtension block) {
    this.project = project;
    this.block = block;
    this.kinds = SourceSets.kinds(project, block.getExtraSourceSets().get());
  }

  /// Has `site` follow each compile of the library.
  void attach(TaskProvider<?> site) {
    project
        .getTasks()
        .withType(JavaCompile.class)
        .configureEach(
            compile -> {
              List<String> taken = removeFlags(compile.getOptions());
              kinds.forEach(
                  (set, kind) -> {
                    if (set.getCompileJavaTaskName().equals(compile.getName())) {
                      handWritten.addAll(SourceSet.isMain(set) ? taken : List.of());
                      if (!block.getSkip().get()) {
                        addFlag(compile, set);
                      }
                      compile.finalizedBy(site);
                    }
                  });
            });
  }

  /// javac fails if it gets `-Xplugin:DocSpan` twice, so the plugin takes over a hand-written one.
  private static List<String> removeFlags(CompileOptions options) {
    // A Groovy script may have put strings of its own kind into the list.
    List<?> written = options.getCompilerArgs();
    Map<Boolean, List<String>> arguments =
        written.stream()
            .map(Object::toString)
            .collect(Collectors.partitioningBy(PluginArguments::isFlag));
    List<String> flags = requireNonNull(arguments.get(true));
    if (!flags.isEmpty()) {
      options.setCompilerArgs(arguments.get(false));
    }
    return flags;
  }

  private void addFlag(JavaCompile compile, SourceSet set) {
    CompileFlag flag = project.getObjects().newInstance(CompileFlag.class);
    flag.getStore().fileProvider(project.provider(() -> isDocumented(set) ? store(set) : null));
    flag.getSettings().set(ifDocumented(set, () -> settings(set)));
    flag.getKey().set(ifDocumented(set, () -> key(compile, set)));
    flag.getNamedFiles().from(ifDocumented(set, () -> namedFiles(set)));
    CompileOptions options = compile.getOptions();
    options.getCompilerArgumentProviders().add(flag);
    // An older javac that loads plugins would fail on the jar, even without the flag.
    ConfigurableFileCollection path =
        project.files(ifDocumented(set, () -> List.of(CoreJar.of(project))));
    if (options.getAnnotationProcessorPath() != null) {
      path.from(options.getAnnotationProcessorPath());
    }
    options.setAnnotationProcessorPath(path);
  }

  private <T> Provider<List<T>> ifDocumented(SourceSet set, Callable<List<T>> values) {
    return project.provider(() -> isDocumented(set) ? values.call() : List.of());
  }

  private List<Setting> settings(SourceSet set) {
    List<Setting> all = settings();
    boolean main = SourceSet.isMain(set);
    String kind = requireNonNull(kinds.get(set));
    return Stream.concat(
            forModels(all, main).stream(),
            Stream.of(
                new Setting(
                    Option.SOURCES, main ? Setting.last(Option.SOURCES, all).orElse(kind) : kind)))
        .toList();
  }

  /// The options that a source set's models and findings are made with.
  static List<Setting> forModels(List<Setting> all, boolean main) {
    return Setting.forCompile(all).stream()
        .filter(each -> each.option() != Option.SOURCES && (main || each.option() != Option.MODULE))
        .toList();
  }

  /// All options of the project.
  List<Setting> settings() {
    // Creating the task is what takes over a hand-written flag.
    main().ifPresent(this::compile);
    return ProjectSettings.of(project, block, handWritten);
  }

  /// A store knows its sources by their route from it, and keeps a model for as long as its file
  /// exists. So other routes, or other filters, need a new store.
  private List<String> key(JavaCompile compile, SourceSet set) {
    Path store = store(set).toPath();
    SourceDirectorySet java = set.getJava();
    List<String> key = new ArrayList<>();
    settings(set).forEach(setting -> key.add(setting.relativeTo(store).toString()));
    java.getSrcDirs().forEach(root -> key.add(Setting.route(store, root.toPath())));
    Stream.of(java.getIncludes(), java.getExcludes(), compile.getIncludes(), compile.getExcludes())
        .forEach(patterns -> key.add(new TreeSet<>(patterns).toString()));
    return key;
  }

  private List<Object> namedFiles(SourceSet set) {
    List<Object> files = new ArrayList<>();
    settings(set).forEach(setting -> setting.inputs(store(set).toPath()).forEach(files::add));
    files.add(block.getSnippets());
    files.add(
        set.getJava()
            .getSourceDirectories()
            .getAsFileTree()
            .matching(filter -> filter.include("**/snippet-files/**")));
    return files;
  }

  Optional<SourceSet> main() {
    return kinds.keySet().stream().findFirst();
  }

  /// The source sets whose compiles store models.
  List<SourceSet> documented() {
    return kinds.keySet().stream().filter(this::isDocumented).toList();
  }

  private boolean isDocumented(SourceSet set) {
    return !block.getSkip().get()
        && (!"test".equals(kinds.get(set))
            || Setting.last(Option.TESTS, settings()).orElse("off").equals("on"))
        && obstacle().isEmpty()
        && obstacle(compile(set)).isEmpty();
  }

  /// Why the library's compiler cannot run DocSpan, if it cannot.
  Optional<String> obstacle() {
    return main().flatMap(set -> obstacle(compile(set)));
  }

  private static Optional<String> obstacle(JavaCompile compile) {
    CompileOptions options = compile.getOptions();
    String executable = options.isFork() ? options.getForkOptions().getExecutable() : null;
    if (executable != null && !new File(executable).getName().matches("javac(\\.exe)?")) {
      return Optional.of("DocSpan writes no docs, as the compiler is not javac");
    }
    int version = jdk(compile).getLanguageVersion().asInt();
    return version < Core.OLDEST_JDK
        ? Optional.of(
            "DocSpan writes no docs with javac %d; use a toolchain of %d or later, with `options.release`"
                .formatted(version, Core.OLDEST_JDK))
        : Optional.empty();
  }

  /// The newest JDK of the documented compiles.
  Optional<JavaInstallationMetadata> jdk() {
    return documented().stream()
        .map(set -> jdk(compile(set)))
        .max(Comparator.comparing(JavaInstallationMetadata::getLanguageVersion));
  }

  private static JavaInstallationMetadata jdk(JavaCompile compile) {
    return compile.getJavaCompiler().get().getMetadata();
  }

  JavaCompile compile(SourceSet set) {
    return project.getTasks().named(set.getCompileJavaTaskName(), JavaCompile.class).get();
  }

  /// It lies as deep as its copy in [SiteTask#getModels()], so that routes hold for both.
  File store(SourceSet set) {
    String path = "docspan/compiled/" + set.getName();
    return project.getLayout().getBuildDirectory().dir(path).get().getAsFile();
  }
}
