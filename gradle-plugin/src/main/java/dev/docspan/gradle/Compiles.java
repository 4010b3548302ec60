package dev.docspan.gradle;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.jspecify.annotations.Nullable;

/// Adds DocSpan to a project's compiles, and tells the other tasks about them. Everything is asked
/// for late, so that a build which compiles nothing looks for no toolchain.
final class Compiles {

  private final Project project;
  private final DocSpanExtension block;
  private final Map<SourceSet, String> kinds;
  private final ProjectSettings settings;
  private final Jdks jdks;

  Compiles(Project project, DocSpanExtension block, ProjectSettings settings) {
    this.project = project;
    this.block = block;
    this.settings = settings;
    this.kinds = SourceSets.kinds(project, block.getExtraSourceSets().get());
    this.jdks =
        new Jdks(project, () -> kinds.keySet().stream().filter(this::isWanted).map(this::compile));
  }

  /// Has `site` follow each compile of the library, unless `pages` says otherwise.
  void attach(TaskProvider<?> site) {
    project
        .getTasks()
        .withType(JavaCompile.class)
        .configureEach(
            compile -> {
              List<String> taken = removeFlags(compile);
              kinds.forEach(
                  (set, kind) -> {
                    if (set.getCompileJavaTaskName().equals(compile.getName())) {
                      settings.addFlags(SourceSet.isMain(set) ? taken : List.of());
                      if (!block.getSkip().get()) {
                        addFlag(compile, set);
                      }
                      if (settings.wantPagesAtCompile()) {
                        compile.finalizedBy(site);
                      }
                    }
                  });
            });
  }

  /// javac fails if it gets `-Xplugin:DocSpan` twice, so the plugin takes over a hand-written one.
  private static List<String> removeFlags(JavaCompile compile) {
    Map<Boolean, List<String>> arguments =
        arguments(compile).stream().collect(Collectors.partitioningBy(PluginArguments::isFlag));
    List<String> flags = requireNonNull(arguments.get(true));
    if (!flags.isEmpty()) {
      compile.getOptions().setCompilerArgs(arguments.get(false));
    }
    return flags;
  }

  /// After a heap that was too small, a larger one must be enough to get the site.
  private static final class IsComplete implements Spec<Task> {
    private final File store;

    IsComplete(File store) {
      this.store = store;
    }

    @Override
    public boolean isSatisfiedBy(Task compile) {
      return !Core.isIncomplete(store.toPath());
    }
  }

  private void addFlag(JavaCompile compile, SourceSet set) {
    CompileFlag flag = project.getObjects().newInstance(CompileFlag.class);
    flag.getStore().fileProvider(project.provider(() -> isJoined(set) ? store(set) : null));
    flag.getSettings().set(ifJoined(set, () -> flagSettings(set)));
    flag.getWerror().set(project.provider(() -> hasWerror(set)));
    flag.getKey().set(ifJoined(set, () -> key(compile, set)));
    flag.getNamedFiles().from(ifJoined(set, () -> namedFiles(set)));
    CompileOptions options = compile.getOptions();
    options.getCompilerArgumentProviders().add(flag);
    compile.getOutputs().upToDateWhen(new IsComplete(store(set)));
    // An older javac that loads plugins would fail on the jar, even without the flag.
    ConfigurableFileCollection path =
        project.files(ifJoined(set, () -> List.of(CoreJar.of(project).get())));
    if (options.getAnnotationProcessorPath() != null) {
      path.from(options.getAnnotationProcessorPath());
    }
    options.setAnnotationProcessorPath(path);
  }

  private <T> Provider<List<T>> ifJoined(SourceSet set, Callable<List<T>> values) {
    // The configuration cache of Gradle 8 cannot restore the JDK's immutable lists.
    return project.provider(() -> new ArrayList<>(isJoined(set) ? values.call() : List.of()));
  }

  private List<Setting> flagSettings(SourceSet set) {
    List<Setting> all = new ArrayList<>(settings(set));
    if (leavesLintsToLater(set)) {
      all.add(new Setting(Option.ALLOW, "all"));
    }
    return all;
  }

  /// A warning that fails the compile would keep `docspanFix` from mending its cause.
  private boolean leavesLintsToLater(SourceSet set) {
    return settings.areForFixing() && hasWerror(set);
  }

  private boolean hasWerror(SourceSet set) {
    return arguments(compile(set)).contains("-Werror");
  }

  /// Whether javac shows none of the warnings of a source set.
  boolean isSilent(SourceSet set) {
    return !isJoined(set)
        || leavesLintsToLater(set)
        || !compile(set).getOptions().isWarnings()
        || arguments(compile(set)).contains("-nowarn");
  }

  static List<String> arguments(JavaCompile compile) {
    // A Groovy script may have put strings of its own kind into the list.
    List<?> written = compile.getOptions().getCompilerArgs();
    return written.stream().map(Object::toString).toList();
  }

  /// The options that a source set's models are made with.
  List<Setting> settings(SourceSet set) {
    List<Setting> all = settings.all();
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

  /// A store knows its sources by their route from it, and keeps a model for as long as its file
  /// exists. So other routes, or other filters, need a new store.
  private List<String> key(JavaCompile compile, SourceSet set) {
    Path store = store(set).toPath();
    SourceDirectorySet java = set.getJava();
    List<String> key = new ArrayList<>();
    flagSettings(set).forEach(setting -> key.add(setting.relativeTo(store).toString()));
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

  Jdks jdks() {
    return jdks;
  }

  /// The source sets that get models.
  List<SourceSet> documented() {
    return jdks.hasAny() ? kinds.keySet().stream().filter(this::isWanted).toList() : List.of();
  }

  /// A value for each documented source set that has one.
  <T> Provider<List<T>> ofEach(Function<SourceSet, @Nullable T> value) {
    return project.provider(
        () ->
            documented().stream()
                .map(value)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new)));
  }

  private boolean isWanted(SourceSet set) {
    return !block.getSkip().get()
        && (!"test".equals(kinds.get(set))
            || Setting.last(Option.TESTS, settings.all()).orElse("off").equals("on"));
  }

  /// Whether DocSpan runs in the compile of a source set.
  boolean isJoined(SourceSet set) {
    return isWanted(set) && obstacle(set).isEmpty();
  }

  /// Why a source set's compile cannot run DocSpan, if it cannot.
  Optional<String> obstacle(SourceSet set) {
    JavaCompile compile = compile(set);
    CompileOptions options = compile.getOptions();
    String executable = options.isFork() ? options.getForkOptions().getExecutable() : null;
    if (executable != null && !new File(executable).getName().matches("javac(\\.exe)?")) {
      return Optional.of("the compiler is not javac");
    }
    // javac then looks for plugins only there, and takes no processor path beside it.
    if (arguments(compile).stream().anyMatch(word -> word.startsWith("--processor-module-path"))) {
      return Optional.of("the compile has --processor-module-path");
    }
    int version = Jdks.of(compile).version();
    return version < Core.OLDEST_JDK
        ? Optional.of("javac " + version + " cannot run DocSpan")
        : Optional.empty();
  }

  JavaCompile compile(SourceSet set) {
    return project.getTasks().named(set.getCompileJavaTaskName(), JavaCompile.class).get();
  }

  /// It lies as deep as its copy in [ModelsTask#getFolder()], so that routes hold for both.
  File store(SourceSet set) {
    String path = "docspan/compiled/" + set.getName();
    return project.getLayout().getBuildDirectory().dir(path).get().getAsFile();
  }
}
