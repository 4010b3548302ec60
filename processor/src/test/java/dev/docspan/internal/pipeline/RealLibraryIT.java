package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Partial compiles of a copy of commons-lang3. */
@Tag("oneJdk")
class RealLibraryIT {
  @Test
  void twoHalvesMergedGiveTheSiteOfOneCompile(@TempDir Path temp) throws Exception {
    Project project = new Project(temp).options("allow=all warn=internal").javac("-proc:none");
    Folders.copy(Project.ROOT.resolve("processor/target/lang3"), project.sources);
    project.compile().assertClean();
    List<Path> files = project.javaFiles();
    for (int half : List.of(0, 1)) {
      project
          .run(
              IntStream.range(0, files.size())
                  .filter(i -> i % 2 == half)
                  .mapToObj(files::get)
                  .toList(),
              project.classes,
              "allow=all warn=internal html=off out=" + temp.resolve("half" + half))
          .assertClean();
    }
    assertThat(Tools.docSpan(temp, "merge", "--out", "merged", "half0", "half1").exitCode())
        .isEqualTo(0);
    Folders.assertSame("merged", temp.resolve("merged"), project.out);
  }

  @Test
  void randomEditsGiveTheSiteOfACleanBuild(@TempDir Path temp) throws IOException {
    Project project =
        new Project(temp.resolve("edited")).options("allow=all warn=internal").javac("-proc:none");
    Folders.copy(Project.ROOT.resolve("processor/target/lang3"), project.sources);
    project.compile().assertClean();
    List<Path> types =
        project.javaFiles().stream().filter(file -> !file.endsWith("package-info.java")).toList();
    Random random = new Random(Long.getLong("docspan.seed", 5));
    for (int step = 0; step < Integer.getInteger("docspan.rounds", 12); step++) {
      Path file = types.get(random.nextInt(types.size()));
      String text = Files.readString(file);
      int end = text.lastIndexOf('}');
      // None of these edits changes what other files compile to.
      Files.writeString(
          file,
          switch (random.nextInt(3)) {
            case 0 -> text.replace("/**\n", "/** Edit " + step + ".\n");
            case 1 -> "// Edit.\n" + text;
            default ->
                text.substring(0, end)
                    + ";\n/** @deprecated {@link Object} */ @Deprecated public static final int ADDED"
                    + step
                    + " = 1; }";
          });
      // A subtype comes, changes its name and its parent, and goes.
      Folders.deleteFiles(project.home, name -> name.matches("(src|classes)/added/.*"));
      String parent =
          List.of("builder.ToStringStyle", "mutable.MutableInt", "text.StrBuilder", "")
              .get(random.nextInt(4));
      List<Path> changed = new ArrayList<>(List.of(file));
      if (!parent.isEmpty()) {
        project.write(
            "added/T" + step + ".java",
            "package added; public class T"
                + step
                + " extends org.apache.commons.lang3."
                + parent
                + " { public String toString() { return null; } }");
        changed.add(project.sources.resolve("added/T" + step + ".java"));
      }
      project.compile(changed).assertClean();
    }
    Project clean = new Project(temp.resolve("clean")).options("allow=all").javac("-proc:none");
    Folders.copy(project.sources, clean.sources);
    clean.compile().assertClean();
    Folders.assertSame("after the edits", project.out, clean.out);
  }
}
