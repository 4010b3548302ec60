package dev.docspan;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Lists;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar as a user meets it: copied elsewhere, under the real `javac` and `javadoc` commands. */
class PackagedJarIT {
  @TempDir Path temp;

  private Tools.Result javac(String... arguments) throws IOException, InterruptedException {
    if (!Files.exists(temp.resolve("docspan.jar"))) {
      Files.copy(Path.of(Project.JAR), temp.resolve("docspan.jar"));
    }
    return Tools.run(
        Tools.THIS_JDK,
        temp,
        "javac",
        Lists.asList("-processorpath", "docspan.jar", arguments).toArray(String[]::new));
  }

  @Test
  void allClassesAreRelocatedAndOnlyThePluginIsAService() throws IOException {
    try (ZipFile jar = new ZipFile(Project.JAR)) {
      List<String> others =
          jar.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .filter(
                  name ->
                      !name.startsWith("dev/docspan/internal/")
                          && !name.startsWith("META-INF/maven/dev.docspan/"))
              .toList();
      assertThat(others)
          .containsExactly(
              "META-INF/MANIFEST.MF",
              "META-INF/LICENSE",
              "META-INF/NOTICE",
              "META-INF/services/com.sun.source.util.Plugin",
              "dev/docspan/DocSpanPlugin.class",
              "dev/docspan/DocSpanProcessor.class",
              "dev/docspan/DocTests.class",
              "dev/docspan/spi/DocComment.class",
              "dev/docspan/spi/Extension.class",
              "dev/docspan/spi/Registry.class",
              "dev/docspan/spi/Tag.class",
              "dev/docspan/spi/package-info.class",
              "dev/docspan/Main.class",
              "dev/docspan/package-info.class");
    }
  }

  @Test
  void theReadmesWarningIsWhatJavacPrints() throws Exception {
    Files.writeString(
        temp.resolve("Cache.java"),
        "import java.util.List;\npublic class Cache {"
            + "\n".repeat(10)
            + "  /// Like [List#sise()].\n  public int size; /// &copy; www.example.org\n  public int entity; }");
    Tools.Result result = javac("-Xplugin:DocSpan", "Cache.java");
    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(Files.readString(Project.ROOT.resolve("README.md")))
        .contains("```text\n" + result.output().replace("\r", "") + "```");
    assertThat(Files.readString(temp.resolve("docspan/Cache.html"))).contains("©");
  }

  @ParameterizedTest
  @CsvSource({"pom.xml, target/docspan", "build.gradle.kts, build/docs/docspan"})
  void theSiteGoesBesideTheBuildFile(String buildFile, String folder) throws IOException {
    Project project =
        new Project(temp)
            .write("main/java/A.java", "public class A {}")
            .write("../" + buildFile, "");
    project.run(project.javaFiles(), project.classes, "").assertClean();
    assertThat(Files.exists(temp.resolve(folder).resolve("A.html"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void javadocCanLinkToASite(boolean modular) throws Exception {
    Project library =
        new Project(temp.resolve("library"))
            .write(
                "lib/Box.java",
                "package lib; public class Box<T> { public void put(T item, int... more) {} }");
    Project user =
        new Project(temp.resolve("user"))
            .write(
                "app/App.java",
                "package app; /** {@link lib.Box#put} */ public class App extends lib.Box<String> {}");
    if (modular) {
      library.write("module-info.java", "module lib.core { exports lib; }");
      user.write("module-info.java", "module app { requires transitive lib.core; exports app; }");
    }
    library.compile().assertClean();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-quiet",
                "-Xdoclint:none",
                "-Werror",
                "-d",
                user.out.toString(),
                modular ? "--module-path" : "-classpath",
                library.classes.toString(),
                "-link",
                "../../library/site"));
    user.javaFiles().forEach(file -> arguments.add(file.toString()));
    Tools.Result result =
        Tools.run(Tools.THIS_JDK, temp, "javadoc", arguments.toArray(String[]::new));
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
    String page = (modular ? "app/" : "") + "app/App.html";
    String target =
        Pages.resolve(page, user.site().page(page).selectFirst(".block a").attr("href"))
            .replace("../../library/site/", "");
    assertThat(target).isEqualTo((modular ? "lib.core/" : "") + "lib/Box.html#put(T,int...)");
    assertThat(
            library
                .site()
                .page(target.substring(0, target.indexOf('#')))
                .getElementById("put(T,int...)"))
        .isNotNull();
  }
}
