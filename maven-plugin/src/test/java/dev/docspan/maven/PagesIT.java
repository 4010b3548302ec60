package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static dev.docspan.maven.Reactor.configuration;
import static dev.docspan.maven.Reactor.docSpan;
import static dev.docspan.maven.Reactor.needs;
import static dev.docspan.maven.Reactor.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** When the pages are written. */
@Tag("oneJdk")
class PagesIT {
  private static final String BASE = "base/src/main/java/base/Api.java";
  private static final String USER = "user/src/main/java/user/Tool.java";

  @Test
  void theyWaitForTheJarAndThenHaveAllThatTheCompilesChanged() throws Exception {
    BuiltProject project =
        new Reactor("pages", "", docSpan("<pages>package</pages><examples>true</examples>"))
            .module("base", "")
            .api("First. {@snippet :\nassert 1 < 2;\n}")
            .module("user", needs("base"))
            .type(
                "user.Tool", "/** Like {@link Gone}. */ public interface Tool extends base.Api {}")
            .module(
                "apart",
                "",
                plugin(
                    "compiler",
                    configuration(
                        "<compilerArgs><arg>-classpath</arg><arg>.</arg></compilerArgs>")))
            .api("Read again.")
            .project;
    assertThat(project.maven("test").succeeded().lines("[docspan:broken-link]")).hasSize(1);
    assertThat(project.text("base/target/surefire-reports/TEST-docspan-examples.xml"))
        .contains("tests=\"1\"");
    assertThat(project.has("base/target/docspan/index.html")).isFalse();
    assertThat(project.text("last.log")).contains("reads the sources again");
    assertThat(project.has("apart/target/docspan/index.html")).isFalse();
    assertThat(project.has("target/docspan/index.html")).isFalse();

    project.maven("package -DskipTests").succeeded();
    assertThat(project.text(Reactor.jarOf("base"), "base/Api.html")).contains("First.");
    assertThat(project.text(Reactor.jarOf("apart"), "apart/Api.html")).contains("Read again.");
    assertThat(project.text("target/docspan/user/Tool.html")).contains("base/Api.html");

    project.edit(BASE, "First.", "Second.");
    project.edit(USER, "Like", "Unlike");
    project.maven("compile").succeeded();
    assertThat(project.text("base/target/docspan/base/Api.html")).contains("First.");
    project.maven("package -DskipTests").succeeded();
    assertThat(project.text("base/target/docspan/base/package-summary.html")).contains("Second.");
    assertThat(project.text(Reactor.jarOf("user"), "user/Tool.html")).contains("Unlike");

    // Maven by itself would not repeat a compile that passed but could not store its model.
    String models = "base/target/docspan/.docspan/models";
    List<Path> blocked;
    try (Stream<Path> files = Files.walk(project.home.resolve(models))) {
      blocked = files.filter(Files::isRegularFile).toList();
    }
    for (Path model : blocked) {
      Files.delete(model);
      Files.createDirectory(model);
    }
    project.edit(BASE, "Second.", "Second. Again.");
    assertThat(project.maven("compiler:compile -pl base").log()).contains("could not");
    for (Path model : blocked) {
      Files.delete(model);
    }
    project.maven("package -DskipTests -pl base").succeeded();
    assertThat(project.text("base/target/docspan/base/Api.html")).contains("Again.");

    // No goal of DocSpan follows this compile.
    project.edit(BASE, "Second.", "Third.");
    project.maven("compiler:compile -pl base -Ddocspan.pages=compile").succeeded();
    assertThat(project.text("base/target/docspan/base/package-summary.html")).contains("Third.");
  }
}
