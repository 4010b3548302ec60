package dev.docspan.internal.javac.parser;

import com.sun.source.util.JavacTask;
import dev.docspan.internal.external.Jdk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/// A compiler that compiles nothing. It serves to look up the classes of the JDK and of a class
/// path, or the declarations of one file.
public final class EmptyCompile implements AutoCloseable {
  private final StandardJavaFileManager files;
  private final JavacTask task;

  /// Sees the API of `release`, or that of the running JDK if it cannot compile for that release.
  public EmptyCompile(int release, List<Path> classPath) {
    this(release, classPath, List.of(), false);
  }

  /// Also reads the names of parameters, where class files have them.
  public static EmptyCompile withParameterNames(List<Path> classPath) {
    return new EmptyCompile(Jdk.RUNNING, classPath, List.of(), true);
  }

  /// Sees one source file and the JDK.
  public static EmptyCompile of(String source) {
    return new EmptyCompile(
        Jdk.RUNNING,
        List.of(),
        List.of(IsolatedParser.file(URI.create("string:///Scratch.java"), "Scratch.java", source)),
        false);
  }

  private EmptyCompile(
      int release, List<Path> classPath, List<JavaFileObject> sources, boolean parameterNames) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    files = compiler.getStandardFileManager(ignored -> {}, null, null);
    try {
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> options = new ArrayList<>(List.of("-proc:none"));
    if (parameterNames) {
      options.add("-parameters");
    }
    if (release >= 8 && release < Jdk.RUNNING) {
      options.addAll(List.of("--release", Integer.toString(release)));
    }
    task =
        (JavacTask)
            compiler.getTask(Writer.nullWriter(), files, ignored -> {}, options, null, sources);
  }

  public JavacTask task() {
    return task;
  }

  public Elements elements() {
    return task.getElements();
  }

  @Override
  public void close() {
    try {
      files.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
