package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/**
 * Several modules in parallel, under an aggregator that is not their parent, and so is built and
 * cleaned last.
 */
class ReactorIT {
  private final BuiltProject project = new BuiltProject("reactor");

  @Test
  void eachModuleHasItsOwnJarAndAllHaveOneSiteAlsoAfterABuildOfSome() throws Exception {
    assertThat(project.entries("core/target/core-1.0-javadoc.jar"))
        .containsAtLeast("shapes/Shape.html", "resource-files/logo.svg");
    assertThat(project.entries("squares/target/squares-1.0-javadoc.jar"))
        .doesNotContain("shapes/Shape.html");
    assertThat(project.has("tools/target/docspan")).isFalse();
    assertThat(project.text("target/docspan/element-list")).isEqualTo("shapes\nsquares\n");
    assertThat(project.text("target/docspan/shapes/Shape.html"))
        .containsMatch("(?s)All shapes.*href=\"../squares/Square.html\"");

    assertThat(project.text("core/target/docspan/index.html"))
        .containsMatch("(?s)Basic shapes.*Acme</a>, and friends");
    assertThat(project.text("target/docspan/index.html"))
        .containsMatch("(?s)Basic shapes.*Acme</a>, and friends");
    assertThat(project.text("target/docspan/index.html"))
        .containsMatch(
            "(?s)>Shapes of every kind.<.*org.example:core:1.0.*org.example:squares:1.0");
    assertThat(project.text("core/target/docspan/index.html")).contains("org.example:core:1.0");
    assertThat(project.text("core/target/docspan/index.html")).doesNotContain("Only a parent");
    assertThat(project.firstRun().lines("not carried over, or only in part: doclet")).hasSize(1);

    project.edit("core/src/main/java/shapes/Shape.java", "The area.", "The surface.");
    project.maven("compile -pl core").succeeded();
    assertThat(project.text("target/docspan/squares/Square.html")).contains("The surface.");
  }
}
