package dev.docspan.internal.page;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What IDEs find in the pages of `testdata/hover`, where each comment says "Doc of" its item. */
class HoversIT {
  private static final Pattern DOC = Pattern.compile("Doc of (.*?)\\.(?![.)])");

  @TempDir static Path temp;
  private static Project project;

  @BeforeAll
  static void compile() throws IOException {
    project = new Project(temp);
    Folders.copy(Project.ROOT.resolve("testdata/hover/library"), project.sources);
    project.compile().assertClean();
  }

  @Test
  void eclipsesOwnParserFindsEachItemsDocsAndNoOthers() throws Exception {
    String eclipse = Project.ROOT.resolve("processor/target/eclipse").toString();
    assertThat(
            Tools.run(
                Tools.THIS_JDK,
                temp,
                "javac",
                "-proc:none",
                "-cp",
                eclipse,
                "-d",
                "probe",
                Project.ROOT.resolve("testdata/hover/Hovers.java").toString()))
        .isEqualTo(new Tools.Result(0, ""));
    Tools.Result found =
        Tools.run(
            Tools.THIS_JDK,
            temp,
            "java",
            "-cp",
            "probe" + File.pathSeparator + eclipse,
            "org.eclipse.jdt.internal.core.Hovers",
            "site",
            "classes",
            "p/Oven",
            "p/Oven$Mode",
            "p/Oven$Safe",
            "p/Oven$Door",
            "p/Oven$Tray");

    assertThat(
            found
                .output()
                .lines()
                .filter(line -> line.contains("Doc of"))
                .map(line -> line.replaceFirst("\t.*", "") + " " + docsIn(line)))
        .containsExactly(
            "p the package",
            "p/Oven Oven",
            "p/Oven#MAX MAX",
            "p/Oven#<init>()V Oven()",
            "p/Oven#<init>(Ljava/lang/Object;[I)V Oven(T, int...)",
            "p/Oven#of([Ljava/lang/Object;Ljava/util/Map$Entry;)Lp/Oven; of",
            "p/Oven#heat()V heat()",
            "p/Oven#heat(ILp/Oven$Mode;)Z heat(int, Mode), with an anchor before its end",
            "p/Oven#log(Ljava/lang/String;[[Ljava/lang/Object;)V log",
            "p/Oven$Mode Mode",
            "p/Oven$Mode#FAN FAN",
            "p/Oven$Mode#GRILL GRILL",
            "p/Oven$Safe Safe",
            "p/Oven$Safe#value()I value",
            "p/Oven$Safe#unit()Ljava/lang/String; unit",
            "p/Oven$Door Door",
            "p/Oven$Door#<init>(Lp/Oven;I)V Door(int)",
            "p/Oven$Door#<init>(Lp/Oven;Ljava/util/List;J)V Door(List, long)",
            "p/Oven$Tray Tray",
            "p/Oven$Tray#<init>(I)V Tray(int)");
    assertThat(found.output()).doesNotContain("<h2");
  }

  /** IntelliJ takes whole lines, from one that has a mark up to the next that has one. */
  @Test
  void theMarksThatIntelliJLooksForHaveLinesOfTheirOwn() throws IOException {
    assertThat(linesFrom("p/Oven.html", "START OF CLASS DATA", "SUMMARY ========"))
        .isEqualTo("Oven");
    assertThat(
            linesFrom(
                "p/package-summary.html", "package hover description", "START OF BOTTOM NAVBAR"))
        .isEqualTo("the package");
    assertThat(linesFrom("p/Oven.html", "<a name=\"of-E:A-java.util.Map.Entry-\"", "<a name="))
        .isEqualTo("of");
    assertThat(linesFrom("p/Oven.Door.html", "<a name=\"Door-java.util.List-long-\"", "<a name="))
        .isEqualTo("Door(List, long)");
  }

  private static String linesFrom(String page, String start, String end) throws IOException {
    return docsIn(
        project
            .site()
            .text(page)
            .lines()
            .dropWhile(line -> !line.contains(start))
            .skip(1)
            .takeWhile(line -> !line.contains(end))
            .collect(joining("\n")));
  }

  private static String docsIn(String html) {
    return DOC.matcher(Jsoup.parse(html).text())
        .results()
        .map(doc -> doc.group(1))
        .collect(joining(" and "));
  }
}
