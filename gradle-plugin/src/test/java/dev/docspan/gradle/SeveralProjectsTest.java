package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.SUCCESS;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralProjectsTest {
  @TempDir Path temporary;

  private Build modules() throws IOException {
    return new Build(temporary.resolve("modules"))
        .with("modules")
        .append("settings.gradle", "include 'a', 'b', 'c'")
        .write("c/src/main/java/pc/C.java", "package pc; /** Third. */ public class C {}")
        .write(
            "build.gradle",
            """
            plugins { id 'dev.docspan' version '%s' }
            subprojects { apply plugin: 'java-library' }
            configure([project(':a'), project(':b')]) { apply plugin: 'dev.docspan' }
            """
                .formatted(Build.VERSION));
  }

  @Test
  void eachHasItsOwnSiteAlsoFromTheCache() throws IOException {
    Build build = modules();
    build.run("compileJava");
    build.delete("a/build");
    build.delete("b/build");
    assertThat(build.run("compileJava").taskPaths(SUCCESS)).isEmpty();
    assertThat(build.files("a/" + Build.SITE)).contains("pa/A.html");
    assertThat(build.files("a/" + Build.SITE)).doesNotContain("pb/B.html");
    assertThat(build.files("b/" + Build.SITE)).contains("pb/B.html");
    assertThat(build.files(Build.SITE)).isEmpty();
  }

  @Test
  void theRootHasOneSiteOfAll() throws IOException {
    Build build =
        modules()
            .write(
                "b/build.gradle", "dependencies { api project(':a') }\ndocspan.exclude = ['pb.x']")
            .replace("b/src/main/java/pb/B.java", "class B", "class B extends pa.A")
            .write("b/src/main/java/pb/x/X.java", "package pb.x; public class X {}")
            .write("guides/start.md", "Start with [pb.B].")
            .append("build.gradle", "docspan.guides = file('guides')")
            .append(
                "build.gradle",
                "allprojects { group = 'g'; version = '2'; description = 'Is ' + name + '.' }");
    assertThat(build.run("build").getOutput()).doesNotContain("warning");
    assertThat(build.read(Build.SITE + "pb/B.html")).contains("pa/A.html");
    assertThat(build.read(Build.SITE + "pa/A.html")).contains("pb/B.html");
    assertThat(build.read(Build.SITE + "guides/start.html")).contains("pb/B.html");
    assertThat(build.files(Build.SITE)).containsNoneOf("pc/C.html", "pb/x/X.html");
    assertThat(build.read(Build.SITE + "index.html"))
        .containsMatch("(?s)>Is a\\.<.*g:a:2.*pa/package.*>Is b\\.<.*g:b:2.*pb/package");
    assertThat(build.read("a/" + Build.SITE + "index.html")).contains("g:a:2");

    build.replace("a/src/main/java/pa/A.java", "First", "Foremost");
    build.run(":a:compileJava");
    build.run(":docspan");
    assertThat(build.read(Build.SITE + "pa/A.html")).contains("Foremost");

    build.append("b/build.gradle", "docspan.skip = true").write("guides/start.md", "Start.");
    build.run("build");
    assertThat(build.files(Build.SITE)).doesNotContain("pb/B.html");
    assertThat(build.files("b/" + Build.SITE)).isEmpty();
  }

  @Test
  void aProjectAggregatesThoseThatItNames() throws IOException {
    Build build = modules().append("build.gradle", "dependencies { docspan project(':a') }");
    build.run(":docspan");
    assertThat(build.files(Build.SITE)).contains("pa/A.html");
    assertThat(build.files(Build.SITE)).doesNotContain("pb/B.html");

    build.append("build.gradle", "dependencies { docspan project(':c') }");
    assertThat(build.fail(":docspan").getOutput()).contains("project :c");
  }
}
