package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Message;
import dev.docspan.testing.Project;
import dev.docspan.testing.RandomProject;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Partial compiles, and what happens to the store between them. */
@Tag("oneJdk")
class StoreIT {
  @TempDir Path temp;

  private Project twoFiles(String folder) throws IOException {
    Project project =
        new Project(temp.resolve(folder))
            .write("p/A.java", "package p; /** An {@link B}. */ public class A extends B {}")
            .write(
                "p/B.java",
                "package p; /** Base. */ public class B { public int f() { return 1; } }");
    project.compile().assertClean();
    return project;
  }

  private void assertEqualsCleanBuild(Project project, String options, String what)
      throws IOException {
    Project clean = new Project(Files.createTempDirectory(temp, "clean")).options(options);
    Folders.copy(project.sources, clean.sources);
    assertThat(clean.compile().succeeded()).isTrue();
    Folders.assertSame(what, project.out, clean.out);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void anySequenceOfEditsGivesTheSiteOfACleanBuild(long seed) throws IOException {
    Project project =
        new Project(temp.resolve("project")).options("allow=all warn=internal json=on");
    RandomProject random = new RandomProject(project, seed + Long.getLong("docspan.seed", 0));
    for (int step = 0; step < 25; step++) {
      project.compile(random.edit()).assertClean();
      assertEqualsCleanBuild(project, "allow=all json=on", "after step " + step);
    }
    project.site().assertSound(Set.of());
  }

  @Test
  void anEditToABodyRewritesOnlyThatFilesSourcePage() throws IOException {
    Project project = twoFiles("project");
    FileTime old = FileTime.fromMillis(0);
    for (Path file : Folders.files(project.out)) {
      Files.setLastModifiedTime(file, old);
    }
    project
        .write(
            "p/B.java",
            "package p;\n\n/** Base. */ public class B { public int f() { return 2; } }")
        .compile("p/B.java")
        .assertClean();
    assertThat(
            project.site().htmlFiles().stream()
                .filter(name -> project.out.resolve(name).toFile().lastModified() > 0)
                .toList())
        .containsExactly("src-html/p/B.html");
  }

  @Test
  void aFileThatIsCompiledAloneMakesNoOtherPageAgain() throws IOException {
    Project project =
        twoFiles("project")
            .write(
                "p/C.java",
                "package p; /** {@link D#g()} {@link D#g()} */ public class C extends A {}")
            .write("p/D.java", "package p; public class D { public void g() {} }");
    project.compile().assertClean();
    // The same size, so that only making the page again would mend it.
    Path page = project.out.resolve("p/B.html");
    String marked = Files.readString(page).replace("Base.", "MARK.");
    Files.writeString(page, marked);
    project.compile("p/C.java").assertClean();
    assertThat(Files.readString(page)).isEqualTo(marked);
  }

  @Test
  void aLinkToWhatWasDeletedIsReportedAndIsPlainText() throws IOException {
    Project project =
        twoFiles("project").write("p/C.java", "package p; /** {@link B#f()} */ public class C {}");
    project.compile().assertClean();
    assertThat(
            project
                .write("p/B.java", "package p; public class B {}")
                .compile("p/B.java")
                .only()
                .brief())
        .startsWith("C.java:1:25: [docspan:broken-link]");
    project.site().assertSound(Set.of());
    assertThat(project.site().page("p/C.html").select(".text").html())
        .isEqualTo("<p><code>B#f()</code></p>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"title=Other", "show=private", "exclude=p", "source=off", "html=off"})
  void aChangeOfOptionsReachesEveryPage(String options) throws IOException {
    Project project = twoFiles("project").options(options);
    project.compile("p/B.java").assertClean();
    assertEqualsCleanBuild(project, options, options);
  }

  @Test
  void anOptionThatNeedsEveryFileSaysSo() throws IOException {
    Message note = twoFiles("project").options("markdown=all").compile("p/B.java").only();
    assertThat(note.kind()).isEqualTo(Diagnostic.Kind.NOTE);
    assertThat(note.text()).contains("p/A.java was compiled with `markdown=slashes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "src", "site"})
  void nothingIsLostWhenACheckoutOrAPartOfItMoves(String part) throws IOException {
    Path home = twoFiles("old").home;
    Project moved = new Project(temp.resolve("deeper/new"));
    Files.createDirectories(moved.home.resolve(part).getParent());
    Files.move(home.resolve(part), moved.home.resolve(part));
    Path sources = part.equals("site") ? home.resolve("src") : moved.sources;
    Path site = part.equals("src") ? home.resolve("site") : moved.out;
    moved.run(List.of(sources.resolve("p/B.java")), moved.classes, "out=" + site).assertClean();
    Folders.assertSame("the site", site, twoFiles("clean").out);
  }

  @Test
  void aDamagedModelIsDroppedWithAWarning() throws IOException {
    Project project = twoFiles("project");
    Path model = Folders.files(project.out.resolve(".docspan/models")).get(0);
    byte[] bytes = Files.readAllBytes(model);
    bytes[bytes.length / 2] ^= 1;
    Files.write(model, bytes);
    Files.writeString(project.out.resolve(".docspan/manifest"), "damaged too");
    List<Message> said = project.compile("p/B.java").docSpans();
    assertThat(said).hasSize(2);
    assertThat(said.get(0).text()).contains(model.getFileName() + ": it is damaged");
    assertThat(said.get(1).text()).contains("was lost");
    project.compile().assertClean();
    assertEqualsCleanBuild(project, "", "healed");
  }

  @Test
  void aCompileThatFailsBeforeItsLintsStillStoresEveryModel() throws IOException {
    Project project = twoFiles("project");
    for (int i = 0; i < 100; i++) {
      project.write("p/C" + i + ".java", "package p; public class C" + i + " {}");
    }
    Path findings = project.out.resolve(".docspan/findings");
    Files.delete(findings);
    Files.createDirectory(findings);
    assertThat(project.compile().only().text()).contains("could not write the site");
    Files.delete(findings);
    project.compile("p/B.java").assertClean();
    assertEqualsCleanBuild(project, "", "healed");
  }

  @Test
  void aNewerStoreIsLeftAlone() throws IOException {
    Project project = twoFiles("project");
    Files.writeString(project.out.resolve(".docspan/format"), "99\n");
    Folders.copy(project.out, temp.resolve("before"));
    assertThat(project.write("p/B.java", "package p; public class B {}").compile().only().text())
        .contains("has format 99, from a newer DocSpan");
    Folders.assertSame("the site", project.out, temp.resolve("before"));
  }

  @Test
  void threadsAndProcessesThatShareAnOutLoseNothing() throws Exception {
    Project whole = new Project(temp.resolve("whole"));
    List<Callable<Boolean>> compiles = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      String name = "p" + i + "/T.java";
      whole.write(name, "package p" + i + "; public class T {}");
      Path classes = Files.createDirectories(temp.resolve("c" + i));
      compiles.add(
          i < 2
              ? () ->
                  Tools.run(
                          Tools.THIS_JDK,
                          whole.sources,
                          "javac",
                          "-d",
                          classes.toString(),
                          "-processorpath",
                          Project.JAR,
                          "-Xplugin:DocSpan out=" + whole.out,
                          name)
                      .output()
                      .isEmpty()
              : () ->
                  whole
                      .run(List.of(whole.sources.resolve(name)), classes, "out=" + whole.out)
                      .messages()
                      .isEmpty());
    }
    ExecutorService threads = Executors.newFixedThreadPool(compiles.size());
    for (Future<Boolean> quiet : threads.invokeAll(compiles)) {
      assertThat(quiet.get()).isTrue();
    }
    threads.shutdown();
    assertEqualsCleanBuild(whole, "", "shared");
  }

  @Test
  void aCompileThatIsKilledWhileItWritesIsHealedByTheNext() throws Exception {
    Project project = new Project(temp.resolve("project"));
    for (int i = 0; i < 60; i++) {
      project.write(
          "p/T" + i + ".java",
          "package p; public class T" + i + " extends java.util.ArrayList<String> {}");
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-d",
                project.classes.toString(),
                "-processorpath",
                Project.JAR,
                "-Xplugin:DocSpan out=" + project.out));
    project.javaFiles().forEach(file -> arguments.add(file.toString()));
    Process javac = Tools.start(Tools.THIS_JDK, temp, "javac", arguments.toArray(String[]::new));
    while (!Files.exists(project.out.resolve("p/T1.html"))
        && !javac.waitFor(2, TimeUnit.MILLISECONDS)) {
      Thread.onSpinWait();
    }
    javac.destroyForcibly().waitFor();
    for (String page : project.site().htmlFiles()) {
      assertThat(Files.readString(project.out.resolve(page))).endsWith("</html>\n");
    }
    Files.delete(project.sources.resolve("p/T1.java"));
    project.compile("p/T0.java").assertClean();
    assertEqualsCleanBuild(project, "", "healed");
  }

  /** `testdata/stores/format-1` was written by release 0.1.0, and must never be made again. */
  @Test
  void aStoreOfFormat1StillGivesItsWholeSite() throws IOException {
    Project project = new Project(temp.resolve("project"));
    Folders.copy(Project.ROOT.resolve("testdata/stores/format-1"), project.home);
    project.javac("-proc:none").compilePlain(project.javaFiles(), project.classes);
    project.compile("keep/Touch.java").assertClean();
    // Format 1 did not keep which outside types a file names, so the search knows fewer of those.
    Path signatures = project.out.resolve("site-data/site-signatures.js");
    String partial = Files.readString(signatures);
    Folders.copy(project.out, temp.resolve("from format 1"));
    project.compile().assertClean();
    assertThat(Files.readString(signatures))
        .startsWith(partial.substring(0, partial.indexOf("\"supertypes\"")));
    assertEqualsCleanBuild(project, "", "compiled again");
    Files.copy(
        signatures,
        temp.resolve("from format 1/site-data/site-signatures.js"),
        StandardCopyOption.REPLACE_EXISTING);
    // That release stored the module's declaration as one line too long.
    Path lines = Path.of("site-data/keep.all/module-info.js");
    Files.copy(
        project.out.resolve(lines),
        temp.resolve("from format 1").resolve(lines),
        StandardCopyOption.REPLACE_EXISTING);
    Folders.assertSame("from format 1", temp.resolve("from format 1"), project.out);
  }

  /** `testdata/stores/format-2` must never be made again either. */
  @Test
  void aStoreOfFormat2StillGivesItsWholeSite() throws IOException {
    Project project = new Project(temp.resolve("project"));
    Folders.copy(Project.ROOT.resolve("testdata/stores/format-2"), project.home);
    project.javac("-proc:none").compilePlain(project.javaFiles(), project.classes);
    project.options("tests=on").compile("main/java/keep/Touch.java").assertClean();
    Project clean = new Project(temp.resolve("clean"));
    Folders.copy(project.sources, clean.sources);
    clean.options("tests=on guides=" + clean.sources.resolve("guides")).compile().assertClean();
    unlinkExamples(project.out, clean.out);
    Folders.assertSame("from format 2", project.out, clean.out);
  }

  /** Before format 4, a model does not say what the names in its examples mean. */
  private static void unlinkExamples(Path... sites) throws IOException {
    Pattern example = Pattern.compile("(?s)<code class=\"language-java\">.*?</code>");
    for (Path site : sites) {
      for (Path file : Folders.files(site)) {
        if (file.toString().endsWith(".html")) {
          Files.writeString(
              file,
              example
                  .matcher(Files.readString(file))
                  .replaceAll(
                      code ->
                          Matcher.quoteReplacement(code.group().replaceAll("</?a\\b[^>]*>", ""))));
        }
      }
    }
  }

  /** Nor must the later stores, which the compiles of this test once made. */
  @ParameterizedTest
  @ValueSource(strings = {"format-3", "format-4", "format-5"})
  void aLaterStoreStillGivesItsWholeSiteItsOptionsAndItsWarnings(String format) throws IOException {
    Workspace stored = new Workspace(temp.resolve("stored"));
    Folders.copy(Project.ROOT.resolve("testdata/stores/" + format), stored.home);
    Tools.Result result = stored.update("");
    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(result.output())
        .startsWith("src/main/java/keep/Clock.java:3: warning: [docspan:broken-link]");

    Workspace clean = new Workspace(temp.resolve("clean"));
    Folders.copy(stored.home.resolve("src"), clean.home.resolve("src"));
    clean.options(
        "title=Keep tests=on guides=@/src/guides overview=@/src/main/overview.html module=@/src/main/module/module-info.java");
    assertThat(clean.compile("classes", "--release 11 src/main/java").succeeded()).isTrue();
    assertThat(clean.compile("tests", "--release 11 -cp @/classes src/test/java").succeeded())
        .isTrue();
    assertThat(clean.compile("versions", "--release 17 -cp @/classes src/main/java17").succeeded())
        .isTrue();
    assertThat(stored.site().has("keep.core/keep/Clock.html")).isTrue();
    if (format.equals("format-3")) {
      unlinkExamples(stored.out, clean.out);
    }
    Folders.assertSame("from " + format, stored.out, clean.out);
  }

  @Test
  void aDeniedLintCannotVouchForAnEarlierReleasesModelsOnceAnotherFileIsCompiled()
      throws IOException {
    Workspace stored = new Workspace(temp.resolve("stored"));
    Folders.copy(Project.ROOT.resolve("testdata/stores/format-4"), stored.home);
    assertThat(stored.update("--deny bare-url").exitCode()).isEqualTo(0);
    stored.compile("classes", "--release 11 src/main/java/keep/Tally.java");
    Tools.Result result = stored.update("--deny bare-url");
    assertThat(result.output()).contains("comments that were not checked for `bare-url`");
    assertThat(result.exitCode()).isEqualTo(1);
  }
}
