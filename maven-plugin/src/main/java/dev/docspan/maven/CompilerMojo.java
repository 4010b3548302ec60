package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import dev.docspan.internal.options.PluginArguments;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.jspecify.annotations.Nullable;

/// A configured goal of maven-compiler-plugin 3, just before it runs.
///
/// DocSpan changes the goal's own fields and not the POM. So it sees the values that profiles,
/// parents and defaults have given them, and nothing that reads the POM sees DocSpan.
final class CompilerMojo extends Fields {
  // Version 3.1, which Maven 3.8 uses unless the POM names another, does not have these yet.
  private static final Pattern LATER_FIELDS =
      Pattern.compile(
          "release|multiReleaseOutput|annotationProcessorPaths|failOnWarning|useModulePath");
  private static final String PROCESSOR_PATH = "-?-processor-?(module-)?path";
  private static final Pattern ANY_PATH =
      Pattern.compile("(^|[\\s\"'])(" + PROCESSOR_PATH + "|-cp|-?-class-?path)\\b");

  private final Pom pom;
  private final boolean tests;
  private Runnable undo = () -> {};

  CompilerMojo(Object mojo, Pom pom, boolean tests) {
    super(mojo);
    this.pom = pom;
    this.tests = tests;
  }

  @Override
  @Nullable Object get(String name) throws ReflectiveOperationException {
    return LATER_FIELDS.matcher(name).matches() && !has(name) ? null : super.get(name);
  }

  private @Nullable Object call(String name) throws ReflectiveOperationException {
    Method method = field("compilerArgs").getDeclaringClass().getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(owner);
  }

  /// The JDK whose compiler it will run.
  Jdk jdk() throws ReflectiveOperationException, IOException {
    String executable = Objects.toString(get("executable"), "");
    Toolchain toolchain = (Toolchain) call("getToolchain");
    if (toolchain != null && executable.isEmpty()) {
      return Jdk.of(String.valueOf(toolchain.findTool("javac")), pom.base);
    }
    return is("fork") && !executable.isEmpty() ? Jdk.of(executable, pom.base) : Jdk.running();
  }

  List<Path> roots() throws ReflectiveOperationException {
    return allRoots().stream().filter(generated().negate()).collect(toList());
  }

  private List<Path> allRoots() throws ReflectiveOperationException {
    return texts("compileSourceRoots").stream()
        .map(pom.base::resolve)
        .filter(Files::isDirectory)
        .collect(toList());
  }

  /// Whether a root is the folder that annotation processors write to.
  private Predicate<Path> generated() throws ReflectiveOperationException {
    Object folder = get(tests ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
    return root -> root.toFile().equals(folder);
  }

  /// What decides which files are compiled.
  String selection() throws ReflectiveOperationException {
    return roots() + " " + patterns("Includes") + patterns("Excludes");
  }

  private List<String> patterns(String kind) throws ReflectiveOperationException {
    return new ArrayList<>(
        new TreeSet<>(texts(tests ? "test" + kind : kind.toLowerCase(Locale.ROOT))));
  }

  private List<Path> sourcesIn(Path root) throws ReflectiveOperationException {
    return Sources.in(root, patterns("Includes"), patterns("Excludes"));
  }

  /// Has the goal compile the sources whose class files are from between these times, in the way
  /// that it is set up to compile. Returns whether that will be all sources.
  boolean recompile(MojoExecution execution, long after, long before)
      throws ReflectiveOperationException, IOException {
    if (is("useIncrementalCompilation")) {
      // Without its list of the last compile's files, the goal takes them all for new.
      Files.deleteIfExists(
          pom.target()
              .resolve("maven-status/maven-compiler-plugin")
              .resolve(execution.getGoal())
              .resolve(execution.getExecutionId())
              .resolve("inputFiles.lst"));
      return true;
    }
    // Otherwise it compiles the sources that are newer than their class files.
    for (Map.Entry<Path, Path> compiled : classFiles(roots(), after, before).entrySet()) {
      long older = compiled.getKey().toFile().lastModified() - 60_000;
      Files.setLastModifiedTime(compiled.getValue(), FileTime.fromMillis(Math.max(0, older)));
    }
    return false;
  }

  /// Whether [#recompile] leaves out sources that share a folder with those of annotation
  /// processors. A processor fails if javac is given a file that it is about to write.
  boolean skipsGenerated(long after, long before) throws ReflectiveOperationException {
    List<Path> roots = allRoots().stream().filter(generated()).collect(toList());
    return !is("useIncrementalCompilation") && !classFiles(roots, after, before).isEmpty();
  }

  /// For each source, its class file, if that is up to date and from between these times.
  private Map<Path, Path> classFiles(List<Path> roots, long after, long before)
      throws ReflectiveOperationException {
    Path output = ((File) requireNonNull(call("getOutputDirectory"))).toPath();
    Map<Path, Path> files = new HashMap<>();
    for (Path root : roots) {
      for (Path source : sourcesIn(root)) {
        Path file =
            output.resolve(root.relativize(source).toString().replaceFirst("java$", "class"));
        long written = file.toFile().lastModified();
        if (written > after && written < before && written >= source.toFile().lastModified()) {
          files.put(source, file);
        }
      }
    }
    return files;
  }

  /// The field of the deprecated `<compilerArguments>`, whose elements are the options' names.
  private String namedField() throws ReflectiveOperationException {
    return tests && get("testCompilerArguments") != null
        ? "testCompilerArguments"
        : "compilerArguments";
  }

  private Map<String, @Nullable String> named() throws ReflectiveOperationException {
    Map<String, @Nullable String> named = new LinkedHashMap<>();
    Object field = get(namedField());
    if (field != null) {
      ((Map<?, ?>) field).forEach((key, value) -> named.put((String) key, (String) value));
    }
    return named;
  }

  private static String dashed(String name) {
    return name.startsWith("-") ? name : "-" + name;
  }

  /// The arguments that DocSpan cannot edit: the text of `<compilerArgument>`, and that of files.
  private String closedArguments() throws ReflectiveOperationException, IOException {
    String single = Objects.toString(call("getCompilerArgument"), "");
    StringBuilder text = new StringBuilder(single);
    for (String argument :
        Stream.concat(Stream.of(single), texts("compilerArgs").stream()).collect(toList())) {
      if (argument.startsWith("@") && Files.exists(pom.base.resolve(argument.substring(1)))) {
        text.append(' ')
            .append(new String(Files.readAllBytes(pom.base.resolve(argument.substring(1))), UTF_8));
      }
    }
    return text.toString();
  }

  private List<String> openArguments() throws ReflectiveOperationException {
    List<String> all = texts("compilerArgs");
    named().keySet().forEach(name -> all.add(dashed(name)));
    return all;
  }

  /// Whether arguments that DocSpan cannot add to decide where javac looks for its plugins.
  boolean hidesPluginPath() throws ReflectiveOperationException, IOException {
    List<String> open = openArguments();
    String closed = closedArguments();
    boolean hasProcessorPath =
        open.removeIf(argument -> argument.matches(PROCESSOR_PATH + "(=.*)?"))
            || !list("annotationProcessorPaths").isEmpty();
    return Pattern.compile(PROCESSOR_PATH).matcher(closed).find()
        || (!hasProcessorPath && ANY_PATH.matcher(closed + " " + String.join(" ", open)).find());
  }

  boolean failsOnWarning() throws ReflectiveOperationException, IOException {
    return is("failOnWarning")
        || openArguments().contains("-Werror")
        || closedArguments().contains("-Werror");
  }

  void allowWarnings() throws ReflectiveOperationException {
    if (is("failOnWarning")) {
      set("failOnWarning", false);
    }
    if ("-Werror".equals(get("compilerArgument"))) {
      set("compilerArgument", "");
    }
    List<String> arguments = texts("compilerArgs");
    arguments.removeIf("-Werror"::equals);
    set("compilerArgs", arguments);
    Map<String, @Nullable String> named = named();
    named.keySet().removeIf(name -> dashed(name).equals("-Werror"));
    set(namedField(), named);
  }

  /// Adds the javac plugin, where javac looks for the build's own processors and plugins. Setting a
  /// processor path where there is none would end their discovery on the class path.
  ///
  /// @return the other entries of the path that DocSpan is now on
  List<String> addPlugin(String flag) throws ReflectiveOperationException, IOException {
    List<String> arguments = texts("compilerArgs");
    arguments.removeIf(PluginArguments::isFlag);
    arguments.add(flag);
    set("compilerArgs", arguments);
    String jar = CoreJar.file() + File.pathSeparator;
    for (int i = arguments.size() - 2; i >= 0; i--) {
      String[] option = arguments.get(i).split("=", 2);
      if (option[0].matches(PROCESSOR_PATH)) {
        String path = option.length > 1 ? option[1] : arguments.get(i + 1);
        arguments.set(
            option.length > 1 ? i : i + 1, (option.length > 1 ? option[0] + "=" : "") + jar + path);
        return Arrays.asList(path.split(File.pathSeparator, -1));
      }
    }
    Map<String, @Nullable String> named = named();
    for (String name : named.keySet()) {
      if (dashed(name).matches(PROCESSOR_PATH)) {
        String path = Objects.toString(named.get(name), "");
        named.replace(name, jar + path);
        set(namedField(), named);
        return Arrays.asList(path.split(File.pathSeparator, -1));
      }
    }
    if (!list("annotationProcessorPaths").isEmpty()) {
      return addToProcessorPaths();
    }
    if (hasNoClassPath()) {
      arguments.add("--processor-path=" + CoreJar.file());
      return Collections.emptyList();
    }
    String field = tests ? "testPath" : "compilePath";
    return addToClassPath(has(field) ? field : "classpathElements");
  }

  /// Tests that have a descriptor get all of their path as the module path.
  private boolean hasNoClassPath() throws ReflectiveOperationException {
    if (!tests || Boolean.FALSE.equals(get("useModulePath"))) {
      return false;
    }
    for (Path root : roots()) {
      if (sourcesIn(root).stream().anyMatch(file -> file.endsWith(Sources.DESCRIPTOR))) {
        return true;
      }
    }
    return false;
  }

  private List<String> addToClassPath(String field)
      throws ReflectiveOperationException, IOException {
    MavenProject project = pom.project;
    List<String> before = texts(field);
    List<String> path = new ArrayList<>(before);
    // It goes last, unless another version of DocSpan would then hide it.
    boolean hidden =
        before.stream().anyMatch(entry -> new File(entry).getName().matches("docspan-\\d.*\\.jar"));
    path.add(hidden ? Math.min(1, path.size()) : path.size(), CoreJar.file().toString());
    set(field, path);
    // Depending on its version and on modules, the main compile takes the project's artifacts
    // instead.
    Set<Artifact> original = project.getArtifacts();
    DefaultArtifactHandler handler = new DefaultArtifactHandler("jar");
    handler.setAddedToClasspath(true);
    Artifact docSpan =
        new org.apache.maven.artifact.DefaultArtifact(
            "dev.docspan",
            "docspan",
            CoreJar.version(),
            Artifact.SCOPE_PROVIDED,
            "jar",
            null,
            handler);
    docSpan.setFile(CoreJar.file().toFile());
    Set<Artifact> artifacts =
        new LinkedHashSet<>(hidden ? Collections.singleton(docSpan) : original);
    artifacts.addAll(original);
    artifacts.add(docSpan);
    project.setArtifacts(artifacts);
    undo = () -> project.setArtifacts(original);
    return before;
  }

  /// Takes back what was changed outside the goal. Called when that has ended.
  void undo() {
    undo.run();
  }

  private List<String> addToProcessorPaths() throws ReflectiveOperationException, IOException {
    List<String> before =
        ((List<?>) requireNonNull(call("resolveProcessorPathEntries")))
            .stream().map(Object::toString).collect(Collectors.toList());
    List<Object> paths = list("annotationProcessorPaths");
    Fields coordinate = new Fields(paths.get(0).getClass().getConstructor().newInstance());
    coordinate.set("groupId", "dev.docspan");
    coordinate.set("artifactId", "docspan");
    coordinate.set("version", CoreJar.version());
    for (Iterator<Object> others = paths.iterator(); others.hasNext(); ) {
      Fields other = new Fields(others.next());
      if ("dev.docspan".equals(other.get("groupId"))
          && "docspan".equals(other.get("artifactId"))
          && other.get("classifier") == null) {
        others.remove();
      }
    }
    paths.add(coordinate.owner);
    set("annotationProcessorPaths", paths);
    return before;
  }
}
