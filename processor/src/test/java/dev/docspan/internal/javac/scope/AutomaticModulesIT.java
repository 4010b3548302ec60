package dev.docspan.internal.javac.scope;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A module with many plain jars on its module path. */
class AutomaticModulesIT {
  @TempDir Path temp;

  @Test
  void lookingForAPackageVisitsEachModuleOnce() throws Exception {
    Path jars = Files.createDirectory(temp.resolve("jars"));
    for (int i = 0; i < 40; i++) {
      try (JarOutputStream jar =
          new JarOutputStream(Files.newOutputStream(jars.resolve("lib" + i + ".jar")))) {
        jar.putNextEntry(new JarEntry("lib" + i + "/Unused.class"));
      }
    }
    new Project(temp)
        .write("module-info.java", "module m { requires lib0; exports p; }")
        .write("p/A.java", "package p; /** {@link no.such.Type} */ public class A {}");
    Tools.Result result =
        Tools.run(
            Tools.THIS_JDK,
            temp,
            "java",
            "-Xmx256m",
            "-jar",
            Project.JAR,
            "build",
            "--class-path",
            "jars/*",
            "src");
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
  }
}
