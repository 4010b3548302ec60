package dev.docspan.internal.resident;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResidentClassesIT {
  private static List<ClassLoader> loaders(Path jar) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("docspan-classes " + jar))
        .map(Thread::getContextClassLoader)
        .toList();
  }

  @Test
  void compilesThatAskForItShareOneLoaderAndGiveTheSameSite(@TempDir Path temp) throws Exception {
    Path jar = Files.copy(Path.of(Project.JAR), temp.resolve("docspan.jar"));
    Project project =
        new Project(temp).write("p/A.java", "package p; /** {@link String} */ public class A {}");
    project.compile().assertClean();
    // Under this loader, which has no DocSpan class, the plugin comes from the copy.
    for (String out : List.of("first", "second")) {
      try (URLClassLoader compile =
          new URLClassLoader(
              new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
        JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
        JavacTask task =
            (JavacTask)
                compiler.getTask(
                    null,
                    null,
                    null,
                    List.of("-proc:none", "-d", project.classes.toString()),
                    null,
                    compiler
                        .getStandardFileManager(null, null, null)
                        .getJavaFileObjectsFromPaths(project.javaFiles()));
        ((Plugin) compile.loadClass("dev.docspan.DocSpanPlugin").getConstructor().newInstance())
            .init(task, "resident", "out=" + temp.resolve(out));
        assertThat(task.call()).isTrue();
      }
      assertThat(loaders(jar)).hasSize(1);
      Folders.assertSame(out, temp.resolve(out), project.out);
    }
  }
}
