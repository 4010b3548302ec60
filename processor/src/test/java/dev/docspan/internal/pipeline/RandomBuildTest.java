package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random edits to a Java 8 library with a descriptor and an overlay. After each, the site equals a
 * clean build's.
 */
@Tag("oneJdk")
class RandomBuildTest {
  // The package that a pattern names comes and goes.
  private static final String IDLE_PATTERN = "matches no package of the site";
  private static final String BASE = "--release 8 ";

  @TempDir Path temp;
  private Workspace library;
  private Random random;
  private String options = "";

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void anySequenceOfEditsGivesTheSiteOfACleanBuild(long seed) throws IOException {
    random = new Random(seed + Long.getLong("docspan.seed", 0));
    library =
        new Workspace(temp.resolve("library"))
            .write("guides/index.md", "# Front")
            .write(
                "src/main/java/a/Root.java",
                "package a; public class Root { /** Runs. */ public void run() {} }")
            .write("src/main/java/b/Fixed.java", "package b; public class Fixed extends a.Root {}");
    compile(library, "classes", BASE + "src/main/java");
    for (int step = 0; step < 16; step++) {
      String edit = edit();
      Workspace clean = new Workspace(temp.resolve("clean" + step));
      Folders.copy(library.home.resolve("src"), clean.home.resolve("src"));
      Folders.copy(library.home.resolve("guides"), clean.home.resolve("guides"));
      compile(clean, "classes", BASE + "src/main/java");
      compileOverlay(clean);
      compileDescriptor(clean);
      Folders.assertSame("after step " + step + ", " + edit, library.out, clean.out);
    }
    library.site().assertSound(Set.of());
  }

  private void compile(Workspace workspace, String classes, String words) throws IOException {
    Outcome outcome =
        workspace
            .options("allow=all warn=internal json=on guides=@/guides " + options)
            .compile(classes, words);
    new Outcome(
            outcome.succeeded(),
            outcome.messages().stream()
                .filter(message -> !message.text().endsWith(IDLE_PATTERN))
                .toList())
        .assertClean();
  }

  private void compileOverlay(Workspace workspace) throws IOException {
    if (!Folders.files(workspace.home.resolve("src/main/java11")).isEmpty()) {
      compile(workspace, "versions", "--release 11 -cp @/classes src/main/java11");
    }
  }

  private void compileDescriptor(Workspace workspace) throws IOException {
    if (Files.exists(workspace.home.resolve("src/main/java9/module-info.java"))) {
      compile(workspace, "descriptor", "--release 9 --patch-module m=@/classes src/main/java9");
    }
  }

  /** Makes one edit, and then runs what a build tool would. */
  private String edit() throws IOException {
    int value = random.nextInt(99);
    String folder = pick("a", "b", "c");
    String type = pick("One", "Two");
    switch (random.nextInt(8)) {
      case 0, 1 -> {
        // It may also take the place of a type of another name, which is then renamed.
        delete(folder + "/" + (random.nextBoolean() ? "One" : "Two"));
        String file = "src/main/java/" + folder + "/" + type + ".java";
        library.write(
            file,
            "package "
                + folder
                + "; /** "
                + value
                + " {@link a.Root#run} */ public class "
                + type
                + " extends a.Root { public void run() { new b.Fixed().run(); } }");
        compile(library, "classes", BASE + file);
        return "wrote " + file;
      }
      case 2 -> delete(folder + "/" + type);
      case 3 -> {
        library.write(
            "src/main/java9/module-info.java",
            "/** "
                + value
                + " */ module m { "
                + pick("exports a;", "exports b;", "exports a; exports b;")
                + " }");
        compileDescriptor(library);
        return "wrote the descriptor";
      }
      case 4 -> {
        library.write(
            "src/main/java11/a/Root.java",
            "package a; public class Root { public void run() { "
                + pick("", "m" + value + "();")
                + " } void m"
                + value
                + "() {} }");
        compileOverlay(library);
        return "wrote the overlay";
      }
      case 5 ->
          Files.deleteIfExists(
              library.home.resolve(
                  pick("src/main/java9/module-info.java", "src/main/java11/a/Root.java")));
      case 6 -> {
        Path file =
            library.home.resolve(
                pick(
                    "guides/more.md",
                    "src/main/javadoc/overview.md",
                    "src/main/java/" + folder + "/doc-files/x.md",
                    "src/main/javadoc/" + folder + "/doc-files/y.txt",
                    "src/main/java/" + folder + "/package.html"));
        if (!Files.deleteIfExists(file) || random.nextBoolean()) {
          library.write(
              library.home.relativize(file).toString(),
              value
                  + " {@link b.Fixed#run()} {@link "
                  + folder
                  + "."
                  + type
                  + "} {@link java.util.List#add(Object)}");
        }
      }
      default -> options = pick("title=T", "exclude=c", "show=private", "title=U exclude=b");
    }
    Tools.Result result =
        library.update(
            "--defaults --allow all --json on --guides @/guides "
                + options.replaceAll("(\\w+)=", "--$1 "));

    assertThat(result.output().replaceAll("note: .*" + IDLE_PATTERN + "\n", ""))
        .isEqualTo("Updated site\n");
    assertThat(result.exitCode()).isEqualTo(0);
    return "updated with " + options;
  }

  private void delete(String type) throws IOException {
    Files.deleteIfExists(library.home.resolve("src/main/java/" + type + ".java"));
    Files.deleteIfExists(library.home.resolve("classes/" + type + ".class"));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
