package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static dev.docspan.maven.Reactor.configuration;
import static dev.docspan.maven.Reactor.docSpan;
import static dev.docspan.maven.Reactor.execution;
import static dev.docspan.maven.Reactor.jarOf;
import static dev.docspan.maven.Reactor.needs;
import static dev.docspan.maven.Reactor.plugin;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Modules that are each set up in one of the ways that real builds are. One run builds them all.
 */
@Tag("oneJdk")
class SetUpsIT {
  private static BuiltProject project;
  private static BuiltProject.Run run;

  @BeforeAll
  static void build() throws Exception {
    Reactor reactor =
        new Reactor(
            "setups",
            "<url>https://github.com/example/setups</url><organization><name>Acme</name></organization>",
            // As in a company's parent POM, javadoc and a later step come before the declaration.
            plugin("javadoc", execution("package", "jar", "<skip>false</skip>"))
                + plugin("install", "")
                + docSpan("<replaceJavadoc>true</replaceJavadoc>"));
    project = reactor.project;
    addJars(reactor);
    addCompiles(reactor);
    addSettings(reactor);
    run = project.maven("verify docspan:jar -DskipTests").succeeded();
  }

  private static void addJars(Reactor reactor) throws IOException {
    reactor
        .module(
            "licence",
            "<inceptionYear>2020</inceptionYear>",
            plugin(
                "remote-resources",
                "<version>3.3.0</version>"
                    + execution(
                        "generate-resources",
                        "process",
                        "<resourceBundles><b>org.apache.apache.resources:apache-jar-resource-bundle:1.7</b></resourceBundles>")),
            plugin(
                "javadoc",
                configuration(
                    """
                    <archive>
                      <manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest>
                      <manifestEntries><Built-For>${project.artifactId}</Built-For></manifestEntries>
                    </archive>
                    """)))
        .api("A licence.")
        .file("target/apidocs/META-INF/AUTHORS.txt", "Acme")
        .file("target/apidocs/Stale.html", "From javadoc");
    reactor
        .module(
            "ordered",
            "",
            plugin("install", execution("package", "install", "")),
            plugin(
                "antrun",
                execution(
                    "package",
                    "run",
                    "<target><copy file=\"target/ordered-2.5-javadoc.jar\" todir=\"target/dist\"/></target>")))
        .api("An order.");
    reactor
        .module(
            "shaded",
            needs("ordered"),
            plugin(
                "jar",
                "<executions><execution><id>default-jar</id><phase>prepare-package</phase></execution></executions>"),
            plugin(
                "shade",
                execution(
                    "prepare-package",
                    "shade",
                    "<dependencyReducedPomLocation>${project.build.directory}/reduced.xml</dependencyReducedPomLocation>")),
            docSpan("<guides>docs</guides>"))
        .api("A shade.")
        .file("docs/start.md", "# Start");
    reactor.module("mixed", "").api("Java.").file("src/main/groovy/Script.groovy", "println 1");
    reactor.module("kotlin", "").file("src/main/kotlin/Only.kt", "class Only");
  }

  private static void addCompiles(Reactor reactor) throws IOException {
    reactor
        .module(
            "generated",
            "",
            plugin(
                "compiler",
                configuration("<useIncrementalCompilation>false</useIncrementalCompilation>")),
            """
            <plugin><groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>%s</plugin>
            """
                .formatted(
                    execution(
                        "generate-sources",
                        "add-source",
                        "<sources><s>target/generated-sources/annotations</s></sources>")))
        .type("generated.Api", "/** A user. */ public interface Api { Made made(); }")
        .file(
            "target/generated-sources/annotations/generated/Made.java",
            "package generated; public interface Made {}");
    reactor
        .module(
            "named",
            "",
            plugin(
                "compiler",
                configuration(
                    "<useIncrementalCompilation>false</useIncrementalCompilation><compilerArguments><processorpath>${basedir}/tools</processorpath></compilerArguments>")))
        .api("A path.");
    reactor
        .module(
            "closed",
            "",
            plugin(
                "compiler",
                configuration(
                    "<compilerArgument>--processor-path=${basedir}/tools</compilerArgument><excludes><e>**/Draft.java</e></excludes>")))
        .api("Like {@link Nothing}.")
        .type("closed.Draft", "public class Draft { not yet }");
    reactor
        .module(
            "wrapped",
            "",
            plugin(
                "compiler",
                configuration("<fork>true</fork><executable>${basedir}/bin/javac</executable>")))
        .api("A wrapper.")
        .file("bin/javac", "#!/bin/sh\nexec \"$JAVA_HOME/bin/javac\" \"$@\"\n");
    assertThat(project.home.resolve("wrapped/bin/javac").toFile().setExecutable(true)).isTrue();
    reactor
        .module("tested", "", docSpan("<tests>true</tests>"))
        .api("A module.")
        .file("src/main/java/module-info.java", "module tested { exports tested; }")
        .file("src/test/java/module-info.java", "open module checks { requires tested; }")
        .file("src/test/java/checks/Check.java", "package checks; class Check { tested.Api api; }");
  }

  private static void addSettings(Reactor reactor) throws IOException {
    reactor
        .module(
            "late",
            "",
            """
            <plugin><groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>%s</plugin>
            """
                .formatted(execution("validate", "parse-version", "")),
            docSpan(
                "<version>${parsedVersion.majorVersion}.x</version><out>${session.executionRootDirectory}/late/target/api</out>"))
        .api("A property.");
    reactor
        .module(
            "carried",
            "",
            plugin(
                "javadoc",
                configuration(
                    """
                    <excludePackageNames>carried.impl</excludePackageNames>
                    <links><link>https://docs.oracle.com/en/java/javase/21/docs/api/</link></links>
                    <tags>
                      <tag><name>wip</name><placement>Xa</placement><head>Draft:</head></tag>
                      <tag><name>x\\:y</name><placement>a</placement><head>Pair:</head></tag>
                    </tags>
                    """)))
        .api("A {@link String}.\n@wip not for readers\n@x:y one and two\n")
        .type("carried.impl.Hidden", "public interface Hidden {}")
        .type("carried.impl.spi.Shown", "public interface Shown {}")
        .file(
            "src/main/javadoc/overview.html",
            "<body><img src=\"doc-files/map.svg\" alt=\"A map\"></body>")
        .file("src/main/javadoc/doc-files/map.svg", "<svg/>");
    reactor
        .module(
            "flat",
            "<properties><maven.compiler.release>8</maven.compiler.release></properties>",
            plugin(
                "compiler",
                execution(
                    "compile",
                    "compile",
                    "<release>9</release><multiReleaseOutput>true</multiReleaseOutput><compileSourceRoots><r>${basedir}/src/main/java9</r></compileSourceRoots>")),
            plugin(
                "javadoc",
                configuration(
                    "<sourceFileExcludes><e>**/module-info.java</e></sourceFileExcludes>")),
            docSpan("<previous>2.4</previous>"))
        .api("A late descriptor.")
        .file("src/main/java9/module-info.java", "module acme.flat { exports flat; }")
        .released(
            "2.4",
            "-javadoc.jar",
            Map.of(
                "element-list",
                "flat\n".getBytes(UTF_8),
                "flat/Api.html",
                "<h1>Api</h1>".getBytes(UTF_8)));
  }

  @Test
  void replaceJavadocStopsAnExecutionOfTheParent() throws IOException {
    assertThat(run.log()).doesNotContainMatch("--- (maven-)?javadoc");
    assertThat(project.text(jarOf("named"), "META-INF/MANIFEST.MF")).contains("DocSpan");
  }

  @Test
  void aGoalThatIsRunByNameKnowsOfTheCompileAndOfItsOwnJar() {
    assertThat(run.log()).doesNotContain(">>>");
    assertThat(run.log()).doesNotContainMatch("jar of its own|already attached");
  }

  @Test
  void theJarHasTheLicenceAndTheManifestThatJavadocsWouldHave() throws IOException {
    assertThat(project.entries(jarOf("licence")))
        .containsAtLeast(
            "META-INF/LICENSE",
            "META-INF/NOTICE",
            "META-INF/DEPENDENCIES",
            "META-INF/AUTHORS.txt",
            "META-INF/maven/org.example.setups/licence/pom.xml");
    assertThat(project.entries(jarOf("licence"))).doesNotContain("Stale.html");
    assertThat(project.text(jarOf("licence"), "META-INF/MANIFEST.MF").lines().toList())
        .containsAtLeast(
            "Implementation-Version: 2.5", "Implementation-Vendor: Acme", "Built-For: licence");
  }

  @Test
  void laterStepsOfThePhaseFindTheJarOnDiskAndAttached() {
    assertThat(project.has("ordered/target/dist/ordered-2.5-javadoc.jar")).isTrue();
    assertThat(run.of("ordered").log()).containsMatch("(?s)Installing [^\n]*-javadoc.jar.*antrun");
  }

  @Test
  void shadeDoesNotMoveTheModulesFolder() throws IOException {
    assertThat(project.entries(jarOf("shaded")))
        .containsAtLeast("shaded/Api.html", "guides/start.html");
  }

  @Test
  void otherLanguagesAreNamedAndAModuleWithoutJavaGetsAJarThatSaysSo() throws IOException {
    assertThat(run.lines("the docs of mixed lack its Groovy sources")).hasSize(1);
    assertThat(project.entries(jarOf("mixed"))).contains("mixed/Api.html");
    assertThat(project.text(jarOf("kotlin"), "index.html"))
        .contains("cannot read its Kotlin sources");
  }

  @Test
  void aCompileThatIsNotIncrementalRunsAgainForALostSiteAndKeepsItsGeneratedSources()
      throws Exception {
    project.delete("generated/target/docspan");
    project.delete("named/target/docspan");
    BuiltProject.Run again = project.maven("compile -pl generated,named").succeeded();
    assertThat(again.of("named").log()).contains("Compiling 1 source file");
    assertThat(project.has("named/target/docspan/named/Api.html")).isTrue();
    assertThat(project.has("generated/target/docspan/generated/Made.html")).isTrue();
    assertThat(project.has("generated/target/docspan/generated/Api.html")).isTrue();
    assertThat(project.has("generated/target/generated-sources/annotations/generated/Made.java"))
        .isTrue();
    assertThat(project.entries(jarOf("generated"))).contains("generated/Api.html");
  }

  @Test
  void docSpanJoinsACompileWithNamedArgumentsOrBehindAWrapper() throws IOException {
    for (String module : List.of("named", "wrapped")) {
      assertThat(project.entries(jarOf(module))).contains(module + "/Api.html");
      assertThat(project.has(module + "/target/docspan-work/stamps/compile-default-compile"))
          .isTrue();
    }
  }

  @Test
  void aCompileThatCannotBeJoinedIsFollowedByABuildOfItsSources() throws IOException {
    assertThat(run.lines("DocSpan cannot join the compile")).hasSize(1);
    assertThat(run.of("closed").lines("[docspan:broken-link]")).hasSize(1);
    assertThat(project.entries(jarOf("closed"))).contains("closed/Api.html");
    assertThat(project.entries(jarOf("closed"))).doesNotContain("closed/Draft.html");
  }

  @Test
  void testsWithADescriptorGetSourcePages() throws IOException {
    assertThat(project.entries(jarOf("tested")).toString())
        .containsMatch("src-html/\\S*checks/Check.html");
  }

  @Test
  void valuesThatMavenFillsInLateAreFilledIn() throws IOException {
    assertThat(project.text("late/target/api/late/Api.html")).contains("class=\"version\">2.x<");
  }

  @Test
  void theProjectsUrlIsNotTakenForThatOfTheDocs() throws IOException {
    assertThat(project.text(jarOf("named"), "named/Api.html"))
        .doesNotContainMatch("canonical|github");
  }

  @Test
  void javadocsSettingsKeepTheirMeaning() throws IOException {
    assertThat(project.text(jarOf("carried"), "element-list"))
        .isEqualTo("carried\ncarried.impl.spi\n");
    String page = project.text(jarOf("carried"), "carried/Api.html");
    assertThat(page).doesNotContain("not for readers");
    assertThat(page).containsMatch("(?s)>Pair<.*one and two");
    assertThat(page).contains("javase/21/docs/api/java.base/java/lang/String.html");
  }

  @Test
  void theOverviewKeepsItsDocFiles() throws IOException {
    assertThat(project.entries(jarOf("carried"))).contains("doc-files/map.svg");
    assertThat(project.text(jarOf("carried"), "index.html")).contains("src=\"doc-files/map.svg\"");
  }

  @Test
  void aJavadocWithoutTheDescriptorKeepsItsFlatUrls() throws IOException {
    assertThat(project.text(jarOf("flat"), "flat/Api.html")).contains("A late descriptor.");
    assertThat(project.text(jarOf("flat"), "acme.flat/flat/Api.html"))
        .contains("../../flat/Api.html");
    assertThat(run.log()).contains("check-urls (docspan-check-urls) @ flat");
  }
}
