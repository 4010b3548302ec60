package dev.docspan.maven;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.options.PluginArguments;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.jspecify.annotations.Nullable;

/// A configured goal of maven-compiler-plugin 3, just before it runs.
///
/// DocSpan changes the goal's own fields and not the POM. So it sees the values that profiles,
/// parents and defaults have given them, and nothing that reads the POM sees DocSpan.
final class CompilerMojo {
  // Version 3.1, which Maven 3.8 uses unless the POM names another, does not have these yet.
  private static final Pattern LATER_FIELDS =
      Pattern.compile("release|multiReleaseOutput|annotationProcessorPaths");

  private final Object mojo;
  private Runnable undo = () -> {};

  CompilerMojo(Object mojo) {
    this.mojo = mojo;
  }

  private Field field(String name) throws NoSuchFieldException {
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }

  @Nullable Object get(String name) throws ReflectiveOperationException {
    return LATER_FIELDS.matcher(name).matches() && !has(name) ? null : field(name).get(mojo);
  }

  private boolean has(String name) {
    try {
      field(name);
      return true;
    } catch (NoSuchFieldException absent) {
      return false;
    }
  }

  void set(String name, Object value) throws ReflectiveOperationException {
    field(name).set(mojo, value);
  }

  boolean is(String name) throws ReflectiveOperationException {
    return Boolean.TRUE.equals(get(name));
  }

  /// A copy of a field that is a collection.
  List<Object> list(String name) throws ReflectiveOperationException {
    Object values = get(name);
    return values == null ? new ArrayList<>() : new ArrayList<>((Collection<?>) values);
  }

  List<String> texts(String name) throws ReflectiveOperationException {
    return list(name).stream()
        .filter(Objects::nonNull)
        .map(Object::toString)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private @Nullable Object call(String name) throws ReflectiveOperationException {
    Method method = field("compilerArgs").getDeclaringClass().getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(mojo);
  }

  /// The JDK whose compiler it will run.
  Jdk jdk() throws ReflectiveOperationException, IOException {
    Object executable = get("executable");
    Toolchain toolchain = (Toolchain) call("getToolchain");
    if (toolchain != null) {
      return Jdk.of(executable != null ? executable.toString() : toolchain.findTool("javac"));
    }
    return is("fork") && executable != null && !executable.toString().isEmpty()
        ? Jdk.of(executable.toString())
        : Jdk.running();
  }

  /// Adds the javac plugin, where javac looks for the build's own processors and plugins. Setting a
  /// processor path where there is none would end their discovery on the class path.
  ///
  /// @param classPathField the field that has the class path
  /// @return the other entries of the path that DocSpan is now on
  List<String> addPlugin(String flag, String classPathField, MavenProject project)
      throws ReflectiveOperationException, IOException {
    List<String> arguments = texts("compilerArgs");
    arguments.removeIf(PluginArguments::isFlag);
    arguments.add(flag);
    set("compilerArgs", arguments);
    for (int i = arguments.size() - 2; i >= 0; i--) {
      String[] option = arguments.get(i).split("=", 2);
      if (option[0].matches("-processorpath|--processor-(module-)?path")) {
        String path = option.length > 1 ? option[1] : arguments.get(i + 1);
        arguments.set(
            option.length > 1 ? i : i + 1,
            (option.length > 1 ? option[0] + "=" : "")
                + CoreJar.file()
                + File.pathSeparator
                + path);
        return Arrays.asList(path.split(File.pathSeparator, -1));
      }
    }
    return list("annotationProcessorPaths").isEmpty()
        ? addToClassPath(has(classPathField) ? classPathField : "classpathElements", project)
        : addToProcessorPaths();
  }

  private List<String> addToClassPath(String field, MavenProject project)
      throws ReflectiveOperationException, IOException {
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
    CompilerMojo coordinate =
        new CompilerMojo(paths.get(0).getClass().getConstructor().newInstance());
    coordinate.set("groupId", "dev.docspan");
    coordinate.set("artifactId", "docspan");
    coordinate.set("version", CoreJar.version());
    for (Iterator<Object> others = paths.iterator(); others.hasNext(); ) {
      CompilerMojo other = new CompilerMojo(others.next());
      if ("dev.docspan".equals(other.get("groupId"))
          && "docspan".equals(other.get("artifactId"))
          && other.get("classifier") == null) {
        others.remove();
      }
    }
    paths.add(coordinate.mojo);
    set("annotationProcessorPaths", paths);
    return before;
  }
}
