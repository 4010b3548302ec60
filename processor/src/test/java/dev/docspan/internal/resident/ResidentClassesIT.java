package dev.docspan.internal.resident;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResidentClassesIT {
  @TempDir Path temp;
  private Path jar;
  private Project project;

  @BeforeEach
  void copyTheJar() throws IOException {
    jar = Files.copy(Path.of(Project.JAR), temp.resolve("docspan.jar")).toRealPath();
    project =
        new Project(temp).write("p/A.java", "package p; /** {@link String} */ public class A {}");
  }

  @Test
  void compilesThatAskForItShareOneLoaderAndGiveTheSameSite() throws Exception {
    project.compile().assertClean();
    ClassLoader resident = residentLoader();
    for (String out : List.of("first", "second")) {
      compile(out);
      assertThat(residentLoader()).isSameInstanceAs(resident);
      // Such a compile leaves the pages to the build tool's next step.
      assertThat(Tools.docSpan(temp, "update", out).exitCode()).isEqualTo(0);
      Folders.assertSame(out, temp.resolve(out), project.out);
    }
    assertThat(resident.getDefinedPackage("dev.docspan.internal.pipeline")).isNotNull();
  }

  @Test
  void aChangedJarGetsANewLoader() throws Exception {
    ClassLoader before = residentLoader();
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(residentLoader()).isNotSameInstanceAs(before);
  }

  @Test
  void keepsNoThreadAndNothingOfTheCompile() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    WeakReference<Object> compile = compile("out");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread)) {
        // A pool's thread may still be on its way out.
        thread.join(10_000);
        assertThat(thread.getState()).isEqualTo(Thread.State.TERMINATED);
      }
    }
    System.gc();
    assertThat(compile.get()).isNull();
  }

  @Test
  void keepsTheJarOpenNeitherForClassesNorForResources() throws Exception {
    File descriptors = new File("/proc/self/fd");
    Tools.require(descriptors.isDirectory(), "Linux, which lists a process's open files");
    compile("out");
    residentLoader().getResource("META-INF/NOTICE").openStream().close();
    List<Path> open = new ArrayList<>();
    for (File descriptor : descriptors.listFiles()) {
      open.add(descriptor.getCanonicalFile().toPath());
    }
    assertThat(open).doesNotContain(jar);
  }

  /// Like javac's for the processor path. Its parent has no DocSpan class, so they are the copy's.
  private URLClassLoader loaderOfOneCompile() throws IOException {
    return new URLClassLoader(
        new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  private ClassLoader residentLoader() throws Exception {
    try (URLClassLoader loader = loaderOfOneCompile()) {
      Object resident =
          loader.loadClass(ResidentClasses.class.getName()).getMethod("loader").invoke(null);
      assertThat(resident).isNotNull();
      return (ClassLoader) resident;
    }
  }

  /// Returns a reference to javac's table of symbols, from which all of the compile is reached.
  private WeakReference<Object> compile(String out) throws Exception {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (URLClassLoader loader = loaderOfOneCompile();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none", "-d", project.classes.toString()),
                  null,
                  files.getJavaFileObjectsFromPaths(project.javaFiles()));
      WeakReference<Object> symbols = new WeakReference<>(task.getElements());
      ((Plugin) loader.loadClass("dev.docspan.DocSpanPlugin").getConstructor().newInstance())
          .init(task, "resident", "out=" + temp.resolve(out));
      assertThat(task.call()).isTrue();
      return symbols;
    }
  }
}
