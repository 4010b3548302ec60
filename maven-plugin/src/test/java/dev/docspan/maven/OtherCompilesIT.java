package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Builds whose compile is set up in other ways. */
@Tag("oneJdk")
class OtherCompilesIT {
  @Test
  void processorsOnTheClassPathStillRunAndAnOldCompilerPluginHidesNoLint() throws IOException {
    BuiltProject project = new BuiltProject("class-path-processor");
    assertThat(project.text("target/docspan/people/Person.html")).contains("id=\"getName()\"");
    assertThat(project.firstRun().lines("[docspan:broken-link]")).hasSize(1);
  }

  @Test
  void aForkedCompileKeepsItsProcessorPathItsArgumentsAndItsJavadocJar() throws IOException {
    BuiltProject project = new BuiltProject("processor-path");
    assertThat(project.text("target/docspan/people/Person.html"))
        .containsMatch("(?s)Written by hand.*id=\"getName\\(\\)\"");
    assertThat(project.text("target/classes/people/Person.class")).contains("MethodParameters");
    assertThat(project.firstRun().lines("[docspan:broken-link]")).hasSize(1);
    assertThat(project.has("target/docspan/src-html/people/Sample.html")).isTrue();
    assertThat(project.has("target/docspan/people/Sample.html")).isFalse();
    assertThat(project.firstRun().lines("a javadoc jar of its own")).hasSize(1);
    assertThat(project.entries("target/people-1.0-javadoc.jar")).contains("member-search-index.js");
  }

  @Test
  void theSiteGoalNeedsNoDeclarationAndHasHelp() throws IOException {
    BuiltProject project = new BuiltProject("undeclared");
    assertThat(project.text("target/docspan/shapes/Shape.html"))
        .containsMatch("(?s)Tried.*href=\"../squares/Square.html\"");
    assertThat(project.text("core/target/docspan/people/Person.html")).contains("id=\"getName()\"");
    assertThat(project.firstRun().lines("[docspan:broken-link]")).hasSize(1);
    assertThat(project.firstRun().log()).contains("User property: docspan.guides");
  }

  private static BuiltProject copyWithoutLombok(String name) throws IOException {
    BuiltProject project = new BuiltProject(name);
    if (project.has("")) {
      project.delete("");
    }
    project.write(
        "pom.xml",
        new BuiltProject("class-path-processor")
            .text("pom.xml")
            .replaceAll("(?s)<dependencies>.*</dependencies>|<compilerArgs>.*</compilerArgs>", "")
            .replace(">17<", ">11<"));
    project.write("src/main/java/p/A.java", "package p; /** A. */ public class A {}");
    return project;
  }

  @Test
  void mavenOnAnOldJdkWarnsOfWhatItLacksOrUsesAToolchain() throws Exception {
    String old = BuiltProject.tool("JDK11_HOME");
    BuiltProject project = copyWithoutLombok("old-jdk");
    assertThat(
            project
                .maven(old, "package -Ddocspan.examples -Ddocspan.deny=broken-link")
                .succeeded()
                .lines("[docspan"))
        .containsExactly(
            "[WARNING] [docspan] there is no JDK 17 or later, so this build makes no docs, makes no javadoc jar of DocSpan's, runs no examples and checks no denied lints; run Maven on such a JDK, or name one in toolchains.xml");
    assertThat(project.has("target/docspan")).isFalse();
    assertThat(project.has("target/people-1.0-javadoc.jar")).isFalse();

    project.write(
        "toolchains.xml",
        "<toolchains><toolchain><type>jdk</type><provides><version>new</version></provides><configuration><jdkHome>"
            + System.getProperty("java.home")
            + "</jdkHome></configuration></toolchain></toolchains>");
    assertThat(project.maven(old, "-t toolchains.xml package").succeeded().log())
        .contains("as the compiler is that of JDK 11, so it reads the sources again");
    assertThat(project.entries("target/people-1.0-javadoc.jar")).contains("p/A.html");

    project.edit(
        "pom.xml",
        "<configuration>",
        "<configuration><jdkToolchain><version>new</version></jdkToolchain>");
    assertThat(project.maven(old, "-t toolchains.xml package verify").succeeded().log())
        .doesNotContainMatch("reads the sources again|jar of its own");
    assertThat(project.entries("target/people-1.0-javadoc.jar")).contains("p/A.html");
  }

  @Test
  void worksWithTheCompilerPluginThatMaven38UsesByDefault() throws Exception {
    BuiltProject project = copyWithoutLombok("default-compiler");
    project.edit("pom.xml", "<version>3.8.1</version>", "<version>3.1</version>");
    project.write("src/main/java/p/A.java", "package p; /** A {@link B}. */ public class A {}");
    String compile = "compile -Dmaven.compiler.source=11 -Dmaven.compiler.target=11";
    assertThat(project.maven(compile).succeeded().lines("[docspan:broken-link]")).hasSize(1);
    assertThat(project.has("target/docspan/p/A.html")).isTrue();
    assertThat(project.maven(compile + " -Ddocspan.deny=all").exitCode()).isEqualTo(1);
  }

  @Test
  void aPrivateDependencyGetsNoPublicUrl() throws Exception {
    BuiltProject project = copyWithoutLombok("private-dependency");
    BuiltProject reactor = new BuiltProject("reactor");
    String folder = "repository/com/acme/secret/1/secret-1";
    project.write(
        folder + ".pom",
        "<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>secret</artifactId><version>1</version></project>");
    Files.copy(
        reactor.home.resolve("core/target/core-1.0.jar"), project.home.resolve(folder + ".jar"));
    Files.copy(
        reactor.home.resolve("core/target/core-1.0-javadoc.jar"),
        project.home.resolve(folder + "-javadoc.jar"));
    project.edit(
        "pom.xml",
        "<build>",
        "<repositories><repository><id>acme</id><url>"
            + project.home.resolve("repository").toUri()
            + "</url></repository></repositories>"
            + "<dependencies><dependency><groupId>com.acme</groupId><artifactId>secret</artifactId><version>1</version></dependency></dependencies><build>");
    project.write(
        "src/main/java/p/A.java", "package p; public interface A extends shapes.Shape {}");
    assertThat(project.maven("compile -Dmaven.compiler.release=17").succeeded().log())
        .contains("com.acme:secret: not known to be from Maven Central");
    assertThat(project.text("target/docspan/p/A.html")).contains("Shape");
    assertThat(project.files("target/docspan").toString()).doesNotContain("javadoc.io");
  }

  @Test
  void offlineANameIsPlainTextUntilTheNextBuildThatIsOnline() throws Exception {
    BuiltProject project = copyWithoutLombok("offline");
    project.edit(
        "pom.xml",
        "<build>",
        "<dependencies><dependency><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId><version>3.14.0</version></dependency></dependencies><build>");
    project.write(
        "src/main/java/p/A.java",
        "package p; public interface A extends org.apache.commons.lang3.builder.Builder<A> {}");
    // The build of `java8` has cached the library, as a dependency of commons-text.
    Path cached =
        project
            .home
            .resolve("../../repository/org/apache/commons/commons-lang3/3.14.0")
            .normalize();
    Files.deleteIfExists(cached.resolve("commons-lang3-3.14.0-javadoc.jar"));
    // Other tools fill a local repository without this record of where a file came from.
    Files.deleteIfExists(cached.resolve("_remote.repositories"));
    assertThat(project.maven("-o compile").succeeded().lines("commons-lang3: the build is offline"))
        .hasSize(1);
    assertThat(project.text("target/docspan/p/A.html")).contains("Builder");
    assertThat(project.text("target/docspan/p/A.html")).doesNotContain("javadoc.io");
    assertThat(project.maven("compile").succeeded().lines("[docspan")).isEmpty();
    assertThat(project.text("target/docspan/p/A.html"))
        .contains("https://javadoc.io/doc/org.apache.commons/commons-lang3/3.14.0/");
  }

  @Test
  void errorProneAndDocSpanBothReport() throws Exception {
    BuiltProject project = copyWithoutLombok("error-prone");
    StringBuilder arguments = new StringBuilder();
    for (String name : "api code comp file main model parser processing tree util".split(" ", -1)) {
      arguments.append(
          "<arg>-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED</arg>");
    }
    project.edit(
        "pom.xml",
        "<configuration>",
        """
        <configuration><fork>true</fork><showWarnings>true</showWarnings>
          <annotationProcessorPaths><path>
            <groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version>
          </path></annotationProcessorPaths>
          <compilerArgs>%s
            <arg>-XDcompilePolicy=simple</arg><arg>--should-stop=ifError=FLOW</arg><arg>-Xplugin:ErrorProne</arg>
          </compilerArgs>
        """
            .formatted(arguments));
    project.write(
        "src/main/java/p/A.java",
        "package p; /** A {@link B}. */ public class A { public String toString() { return \"\"; } }");
    BuiltProject.Run run = project.maven("compile").succeeded();
    assertThat(run.lines("[MissingOverride]")).hasSize(1);
    assertThat(run.lines("[docspan:broken-link]")).hasSize(1);
    assertThat(project.has("target/docspan/p/A.html")).isTrue();
  }
}
