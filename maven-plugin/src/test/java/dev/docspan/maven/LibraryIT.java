package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static dev.docspan.maven.Reactor.configuration;
import static dev.docspan.maven.Reactor.docSpan;
import static dev.docspan.maven.Reactor.jarOf;
import static dev.docspan.maven.Reactor.needs;
import static dev.docspan.maven.Reactor.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A library of several modules, whose parent has the settings of all. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("oneJdk")
class LibraryIT {
  private static final String SITE = "target/docspan/";
  private static final String TO_CENTRAL =
      "<distributionManagement><repository><id>oss</id><url>https://oss.sonatype.org/staging</url></repository></distributionManagement>";

  private static BuiltProject project;
  private static BuiltProject.Run run;

  @BeforeAll
  static void build(@TempDir Path temp) throws Exception {
    Reactor reactor =
        new Reactor(
            "library",
            """
            <url>https://example.org/library</url>
            <reporting><excludeDefaults>true</excludeDefaults><plugins>%s</plugins></reporting>
            """
                .formatted(plugin("javadoc", configuration("<bottom>By Acme</bottom>"))),
            plugin("site", "<version>3.21.0</version>")
                + plugin(
                    "javadoc",
                    configuration(
                            """
                        <excludePackageNames>*.internal,*.internal.*,nowhere</excludePackageNames>
                        <groups>
                          <group><title>The base</title><packages>base</packages></group>
                          <group><title>The tools</title><packages>tools</packages></group>
                        </groups>
                        """)
                        + "<executions><execution><inherited>false</inherited><goals><goal>aggregate-jar</goal></goals></execution></executions>")
                + docSpan("<replaceJavadoc>true</replaceJavadoc><baseline>1.0,2.0</baseline>"));
    project = reactor.project;
    reactor
        .module("base", TO_CENTRAL)
        .type(
            "base.Api",
            "/** The base. */ public interface Api { /** Winds it up. */ void wind(); }")
        .type("base.more.Extra", "/** Below. */ public interface Extra {}")
        .type("base.internal.Guts", "public interface Guts {}")
        .file("src/main/javadoc/overview.html", "<body>All about the base.</body>")
        .released("1.0", ".jar", emptyApi("base", temp))
        .released("2.0", ".jar", emptyApi("base", temp));
    reactor
        .module("tools", needs("base"))
        .type(
            "tools.Api",
            "/** A tool. */ public interface Api extends base.Api { @Override void wind(); /** Oils it. */ void oil(); }")
        .file("src/main/javadoc/overview.html", "<body>All about the tools.</body>")
        .released("1.0", ".jar", emptyApi("tools", temp));
    reactor
        .module("young", needs("tools"))
        .type(
            "young.Api",
            "/** New. */ public interface Api extends tools.Api { @Override void oil(); }");
    reactor
        .module(
            "bench",
            "<properties><maven.javadoc.skip>true</maven.javadoc.skip><maven.deploy.skip>true</maven.deploy.skip></properties>")
        .api("Like {@link Nothing}.");
    run = project.maven("package site").succeeded();
  }

  /** The entries of a release in which `Api` had no methods yet. */
  private static Map<String, byte[]> emptyApi(String name, Path temp) throws IOException {
    Path source =
        Files.writeString(
            temp.resolve("Api.java"), "package " + name + "; public interface Api {}");
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
        .isEqualTo(0);
    return Map.of(name + "/Api.class", Files.readAllBytes(temp.resolve("Api.class")));
  }

  @Test
  @Order(1)
  void aJarLinksToASiblingThatGoesToCentralAndInheritsItsComments() throws IOException {
    String page = project.text(jarOf("tools"), "tools/Api.html");
    assertThat(page).contains("https://javadoc.io/doc/org.example.library/base/2.5/base/Api.html");
    assertThat(page).contains("Winds it up.");
  }

  @Test
  @Order(1)
  void aSiblingWithoutAnAddressGivesItsCommentsButNoLink() throws IOException {
    String page = project.text(jarOf("young"), "young/Api.html");
    assertThat(page).contains("Oils it.");
    assertThat(page).doesNotContain("tools/Api.html");
    assertThat(run.lines("tools: a module of this build that has no `url`")).hasSize(1);
  }

  @Test
  @Order(1)
  void onlyAPatternThatMatchesInNoModuleIsReported() {
    assertThat(run.lines("matches no")).hasSize(1);
    assertThat(run.lines("matches no").get(0)).contains("nowhere");
    assertThat(run.log()).doesNotContainMatch("duplicate-source|names a type");
  }

  @Test
  @Order(1)
  void eachModuleKeepsItsOverview() throws IOException {
    assertThat(project.text(jarOf("base"), "index.html")).contains("All about the base.");
    assertThat(project.text(SITE + "index.html")).doesNotContain("All about");
  }

  @Test
  @Order(1)
  void aGroupWithoutAStarHasOnePackage() throws IOException {
    String index = project.text(SITE + "index.html");
    String group =
        index.substring(index.lastIndexOf(">The base</h"), index.lastIndexOf(">The tools</h"));
    assertThat(group).contains("base/package-summary.html");
    assertThat(group).doesNotContain("base/more/");
  }

  @Test
  @Order(1)
  void aMissingBaselineCostsOneWarningAndANewModuleNone() throws IOException {
    assertThat(run.lines("baseline"))
        .containsExactly(
            "[WARNING] [docspan] the baseline 2.0 of tools could not be resolved, so its release 1.0 stands in");
    assertThat(project.text(SITE + "new-list.html"))
        .containsMatch("(?s)Added after 2.0, by 2.5.*wind");
  }

  @Test
  @Order(1)
  void aModuleThatIsNotPublishedIsLeftOut() throws IOException {
    assertThat(run.lines("skip both javadoc and deployment: bench")).hasSize(1);
    assertThat(run.log()).doesNotContain("broken-link");
    assertThat(project.has(jarOf("bench"))).isFalse();
    assertThat(project.text(SITE + "element-list")).isEqualTo("base\nbase.more\ntools\nyoung\n");
  }

  @Test
  @Order(1)
  void theReportTakesThePlaceOfJavadocsInMavensSite() throws IOException {
    assertThat(project.text("target/site/apidocs/base/Api.html"))
        .containsMatch("(?s)../tools/Api.html.*By Acme");
    assertThat(project.has("tools/target/site/apidocs/tools/Api.html")).isTrue();
    assertThat(project.has("tools/target/site/apidocs/.docspan")).isFalse();
  }

  @Test
  @Order(1)
  void theSiteOfAllModulesTakesThePlaceOfTheAggregateJar() throws IOException {
    assertThat(project.entries("target/all-2.5-javadoc.jar"))
        .containsAtLeast("base/Api.html", "young/Api.html");
  }

  @Test
  @Order(2)
  void maven4MakesTheSameJarsAndRunsAGoalByName() throws Exception {
    project.useMaven("MAVEN4_HOME");
    String jar = project.text(jarOf("tools"));
    for (Map.Entry<String, String> file : project.files(SITE).entrySet()) {
      if (!file.getKey().contains(".docspan")) {
        Path copy = project.home.resolve(file.getKey().replace(SITE, "public/2.5/"));
        Files.createDirectories(copy.getParent());
        Files.copy(project.home.resolve(file.getKey()), copy);
      }
    }
    // This version is written for Maven 4's own API, and DocSpan cannot join it.
    project.edit(
        "young/pom.xml",
        "<plugins>",
        "<plugins>" + plugin("compiler", "<version>4.0.0-beta-3</version>"));

    BuiltProject.Run again =
        project.maven("clean package docspan:versions -Ddocspan.versionsFolder=public").succeeded();

    assertThat(project.text(jarOf("tools")).equals(jar)).isTrue();
    assertThat(again.lines("does not know maven-compiler-plugin 4.0.0-beta-3")).hasSize(1);
    assertThat(project.text(jarOf("young"), "young/Api.html")).contains("Oils it.");
    assertThat(project.has(SITE + "young/Api.html")).isTrue();
    assertThat(project.text("public/versions.js")).contains("2.5");
  }
}
