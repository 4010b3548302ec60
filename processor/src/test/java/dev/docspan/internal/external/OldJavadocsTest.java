package dev.docspan.internal.external;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OldJavadocsTest {
  @TempDir Path temp;

  private List<String> links(Workspace project, String page) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(temp.resolve("docs.jar")))) {
      zip.putNextEntry(new ZipEntry("d/package-summary.html"));
      zip.putNextEntry(new ZipEntry("d/Box.Lid.html"));
      zip.write(page.getBytes(UTF_8));
    }
    project.compile("classes", "-cp @/lib src").assertClean();
    return project.site().page("A.html").select("#class-description a").eachAttr("href").stream()
        .map(url -> url.replace("https://example.org/d/", ""))
        .toList();
  }

  @Test
  void aJarsOwnAnchorsAreUsedAndNoneIsDead() throws IOException {
    Workspace project =
        new Workspace(temp)
            .options("link=https://example.org,@/docs.jar")
            .write(
                "dep/d/Box.java",
                "package d; public class Box { public static class Lid { public Lid(int[] a) {} public <T> void put(int at, T item) {} public void unlisted() {} } }")
            .write(
                "src/A.java",
                "/** {@link d.Box.Lid#Lid(int[])} {@link d.Box.Lid#put} {@link d.Box.Lid#unlisted} {@link d.Box} */ public class A {}");
    new Project(temp)
        .compilePlain(List.of(temp.resolve("dep/d/Box.java")), temp.resolve("lib"))
        .assertClean();
    assertThat(links(project, "<A NAME=\"Box.Lid(int[])\"></A><A NAME=\"put(int, T)\"></A>"))
        .containsExactly(
            "Box.Lid.html#Box.Lid(int[])", "Box.Lid.html#put(int,%20T)", "Box.Lid.html")
        .inOrder();
    assertThat(
            links(project, "<a name=\"Lid-int:A-\"></a><a name=\"put-int-java.lang.Object-\"></a>"))
        .containsExactly(
            "Box.Lid.html#Lid-int:A-", "Box.Lid.html#put-int-java.lang.Object-", "Box.Lid.html")
        .inOrder();
  }

  @Test
  void theDocsOfJava7HaveSpaces() throws IOException {
    Workspace project =
        new Workspace(temp)
            .options("link=https://docs.oracle.com/javase/7/docs/api")
            .write(
                "src/A.java",
                "/** {@link java.util.List#add(int, Object)} {@link java.util.ArrayList#ArrayList(int)} */ public class A {}");
    assertThat(links(project, ""))
        .containsExactly(
            "https://docs.oracle.com/javase/7/docs/api/java/util/List.html#add(int,%20E)",
            "https://docs.oracle.com/javase/7/docs/api/java/util/ArrayList.html#ArrayList(int)");
  }
}
