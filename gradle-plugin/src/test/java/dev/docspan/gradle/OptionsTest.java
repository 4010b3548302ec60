package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
  void aWrongValueGetsTheAdviceOfTheCore() throws IOException {
    Build build = new Build(temporary.resolve("shapes")).with("shapes");
    build.write("build.gradle", Build.PLUGINS + "docspan.show = 'publik'");
    assertThat(build.fail("compileJava").getOutput()).contains("did you mean `show=public`?");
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
