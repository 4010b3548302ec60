package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTest {
  @TempDir Path temporary;

  @Test
  void theBlockAndTheManualHaveEveryOptionOfTheCore() throws IOException {
    List<String> properties =
        Arrays.stream(DocSpanExtension.class.getMethods())
            .map(method -> method.getName().replaceFirst("^get", "").toLowerCase(Locale.ROOT))
            .toList();
    String manual = Files.readString(Path.of("../docs/gradle.md"));
    for (Option option : Option.values()) {
      assertThat(properties).contains(option.key());
      assertThat(manual).contains("`" + option.key() + "`");
    }
  }

  @Test
  void everyPropertyReachesTheCoreFromAKotlinScript() throws IOException {
    Build build =
        new Build(temporary.resolve("shapes"))
            .with("shapes")
            .write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
            .write("guides/start.md", "Start here.")
            .write("front.md", "The front page.")
            .write("snippets/a.txt", "a")
            .write("templates/extra.css", "a {}")
            .write("look.css", "a {}")
            .write("element-list", "org.other\n")
            .write("module/module-info.java", "module org.shapes { exports org.shapes.core; }")
            .write("conf/docspan.properties", "title = Overridden\nexclude = from.config\n")
            .write(
                "build.gradle.kts",
                """
                plugins { `java-library`; id("dev.docspan") version "%s" }
                docspan {
                  out = layout.buildDirectory.dir("site"); title = "Figures"; version = "3 beta"
                  logo = file("logo.svg"); show = "package"; exclude = listOf("*.internal")
                  source = true; markdown = "all"; allow = listOf("missing-docs", "missing-example")
                  warn = listOf("all"); deny = listOf("broken-link"); url = "https://example.org/a"
                  link = listOf("https://example.org/b,element-list"); tests = false
                  guides = file("guides"); overview = file("front.md"); snippets.from("snippets")
                  module = file("module/module-info.java"); sources = "main"; json = true
                  templates = file("templates"); html = true; config = file("conf/docspan.properties")
                  hide = listOf("*Impl"); group = listOf("Core:org.shapes"); tag = listOf("todo")
                  footer = "By <b>Acme</b>"; css = file("look.css"); baseline = listOf("1.0:old.jar")
                  repository = "https://example.org/{path}"
                  layout = "modules"; replaceJavadoc = true; previous = "1.0"; pre = true; timeout = 5
                  jvmOptions = listOf("-Xmx1g"); minCoverage = 90; versionsFolder = file("public")
                  description = "Plane figures."; artifact = "org.shapes:shapes:3"; pages = "compile"
                  skip = false; examples = false; linkDependencies = true
                }
                tasks.docspan {
                  doLast { (this as dev.docspan.gradle.SiteTask).key.forEach { println("key $it") } }
                }
                """
                    .formatted(Build.VERSION));
    String output = build.run("compileJava").getOutput();
    for (Option option : Option.values()) {
      assertThat(output)
          .contains(option == Option.CONFIG ? "from.config" : "key " + option.key() + "=");
    }
    assertThat(output).doesNotContain("missing-docs]");
    assertThat(output).contains("key guides=guides");
    assertThat(build.read("build/site/index.html")).contains("The front page.");
    assertThat(build.read("build/site/index.html")).doesNotContain("Overridden");
    assertThat(build.files("build/site"))
        .containsAtLeast("api.json", "guides/start.html", "org.shapes/org/shapes/core/Square.html");
  }

  @Test
  void theCommandLineWinsOverTheBlockAndThatOverGradleProperties() throws IOException {
    Build build =
        new Build(temporary.resolve("shapes"))
            .with("shapes")
            .append(
                "gradle.properties",
                "docspan.title=Unused\ndocspan.footer=Unused\ndocspan.version=7.7")
            .write("guides/start.md", "Start here.")
            .write(
                "src/main/java/module-info.java", "module org.shapes { exports org.shapes.core; }")
            .write(
                "build.gradle",
                Build.PLUGINS
                    + "docspan { title = 'Unused'; footer = 'Of the block'; hide = ['Spare']; skip"
                    + " = true; layout = 'flat'; out = layout.buildDirectory.dir('docs/docspan');"
                    + " url = 'https://example.org/unused' }");
    BuildResult result =
        build.run(
            "docspan",
            "-Pdocspan.title=Typed title",
            "-Pdocspan.skip=false",
            "-Pdocspan.json",
            "-Pdocspan.source=false",
            "-Pdocspan.hide=Units,Nothing",
            "-Pdocspan.guides=guides",
            "-Pdocspan.url=",
            "-Pdocspan.titel=x");
    assertThat(result.getOutput()).contains("did you mean `docspan.title`?");
    assertThat(Build.count(result, "`hide=Nothing` matches no type")).isEqualTo(1);
    String front = build.read(Build.SITE + "index.html");
    assertThat(front).containsMatch("(?s)Typed title.*Of the block.*7\\.7");
    assertThat(front).contains("href=\"org/shapes/core/package-summary.html");
    assertThat(front).ignoringCase().doesNotContain("unused");
    assertThat(build.files(Build.SITE)).containsAtLeast("api.json", "guides/start.html");
    assertThat(build.files(Build.SITE))
        .containsNoneOf("org/shapes/core/Spare.html", "org/shapes/core/Units.html");
    assertThat(build.files(Build.SITE + "src-html")).isEmpty();
  }

  @Test
  void theSetUpOfJavadocIsCarriedOver() throws IOException {
    Build build =
        new Build(temporary.resolve("shapes"))
            .with("shapes")
            .write(
                "src/main/java/org/shapes/internal/Secret.java",
                "package org.shapes.internal; public class Secret {}")
            .write(
                "src/main/java/org/shapes/gen/Made.java",
                "package org.shapes.gen; public class Made {}")
            .write(
                "src/main/java/org/shapes/gen/api/Kept.java",
                "package org.shapes.gen.api;\n"
                    + "/** Is kept.\n"
                    + " * @todo later\n"
                    + " * @fixme secret\n"
                    + " */ public class Kept { void hidden() {} }")
            .write(
                "src/main/java/module-info.java",
                "module org.shapes { exports org.shapes.core; exports org.shapes.internal; exports"
                    + " org.shapes.gen; exports org.shapes.gen.api; }")
            .write("front.html", "<body>From javadoc's overview.</body>")
            .write(
                "build.gradle",
                Build.PLUGINS
                    + """
                    javadoc {
                      exclude '**/internal/**', 'org/shapes/gen/*', '**/Spare.java', 'module-info.java', '**/nowhere/**'
                      exclude { it.name == 'Units.java' }
                      title = 'Acme API'
                      options {
                        encoding = 'UTF-8'; use = true; author = true; header = 'Up here'
                        bottom = 'Copyright Acme'; overview = 'front.html'
                        memberLevel = JavadocMemberLevel.PACKAGE
                        tags 'todo:a:Still to do:', 'fixme:X'
                        group 'The core', 'org.shapes.core'
                        links 'https://docs.oracle.com/en/java/javase/11/docs/api/'
                        addStringOption('Xdoclint:all,-missing', '-quiet')
                        addBooleanOption('Werror', true)
                        addStringOption('-release', '17')
                      }
                    }
                    """);
    BuildResult result = build.run("assemble");
    assertThat(result.getOutput())
        .contains("or only in part: -header, include or exclude with code;");
    assertThat(Build.count(result, "[docspan")).isEqualTo(1);
    String jar = "build/libs/shapes-javadoc.jar";
    assertThat(build.entries(jar))
        .containsNoneOf(
            "org/shapes/internal/Secret.html",
            "org/shapes/gen/Made.html",
            "org/shapes/core/Spare.html");
    String front = build.entry(jar, "index.html");
    assertThat(front).containsMatch("(?s)Acme API.*From javadoc.*Copyright Acme");
    assertThat(front).contains("The core");
    String kept = build.entry(jar, "org/shapes/gen/api/Kept.html");
    assertThat(kept).containsMatch("(?s)Still to do.*hidden\\(\\)");
    assertThat(kept).contains("javase/11/docs");
    assertThat(kept).doesNotContain("secret");

    build.replace("src/main/java/org/shapes/core/Units.java", "#length", "#width");
    assertThat(build.fail("assemble").getOutput()).contains("Units.java:3: error");
  }

  @Test
  void aWrongValueGetsTheAdviceOfTheCore() throws IOException {
    Build build = new Build(temporary.resolve("shapes")).with("shapes");
    build.write("build.gradle", Build.PLUGINS + "docspan.show = 'publik'");
    assertThat(build.fail("compileJava").getOutput()).contains("did you mean `show=public`?");
    assertThat(build.fail("compileJava", "-Pdocspan.timeout=long", "docspanTest").getOutput())
        .contains("`docspan.timeout` must be a number, not `long`");
  }

  @Test
  void aBackslashInAConfigFileIsReported() throws IOException {
    Build build =
        new Build(temporary.resolve("shapes"))
            .with("shapes")
            .write("docs.properties", "guides = src\\new");
    build.write("build.gradle", Build.PLUGINS + "docspan.config = file('docs.properties')");
    assertThat(build.fail("compileJava").getOutput()).contains("write `guides = src/new`");
  }
}
