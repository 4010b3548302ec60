package dev.docspan.internal.search;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Sites;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the sites that the tests of the scripts read, and runs those with Node. */
@Tag("oneJdk")
class ReaderIT {
  private static final Path TEMPLATES = Project.ROOT.resolve("templates");

  private static String run(String browser, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(TEMPLATES.toFile()).redirectErrorStream(true);
    builder.environment().put("DOCSPAN_SITES", Sites.FOLDER.toString());
    builder.environment().put("DOCSPAN_BROWSER", browser);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
    return output;
  }

  private static void node(String test) throws IOException, InterruptedException {
    node(test, "Chromium");
  }

  private static void node(String test, String browser) throws IOException, InterruptedException {
    Tools.requireOnPath("node");
    String output =
        run(browser, "node", "--test", "--test-reporter=tap", "src/test/js/" + test + ".test.mjs");
    Matcher skipped = Pattern.compile("# SKIP (.*)").matcher(output);
    assumeTrue(!skipped.find(), () -> skipped.group(1));
    assertThat(output).containsMatch("# pass [1-9]");
  }

  @Test
  void searchRanksWell() throws Exception {
    Sites.guava();
    Sites.lang3();
    node("ranking");
  }

  @Test
  void searchHandlesItsCorners() throws Exception {
    Sites.corners();
    node("search");
  }

  @Test
  void referencesAreExactlyTheLinks() throws Exception {
    Sites.guava();
    Sites.example();
    node("references");
  }

  private static void installPackages() throws IOException, InterruptedException {
    Tools.requireOnPath("npm");
    if (!Files.isDirectory(TEMPLATES.resolve("node_modules"))) {
      run("", "npm", "ci");
    }
  }

  @Test
  void everyFeatureWorksInChromium() throws Exception {
    installPackages();
    Sites.example();
    node("reader");
  }

  @Test
  void searchWorksInChromium() throws Exception {
    installPackages();
    Sites.corners();
    node("search-view");
  }

  @Test
  void theMenuOfVersionsWorksInChromium() throws Exception {
    installPackages();
    Sites.versions();
    node("versions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Chromium", "Firefox"})
  void theReaderKeepsTheirPlace(String browser) throws Exception {
    installPackages();
    Sites.guava();
    Sites.versions();
    node("place", browser);
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "source", "finding"})
  void aLargeLibraryReadsWellInChromium(String suite) throws Exception {
    installPackages();
    Sites.guava();
    Sites.artifacts();
    node(suite);
  }

  @Test
  void oldUrlsWorkInChromium() throws Exception {
    installPackages();
    Sites.flat();
    node("old-urls");
  }

  @Test
  void pagesAnswerAtAGlanceInChromium() throws Exception {
    installPackages();
    Sites.corners();
    node("glance");
  }

  @Test
  void everyKindOfPageIsAccessible() throws Exception {
    installPackages();
    Sites.example();
    Sites.corners();
    node("accessibility");
  }

  @Test
  void hostileTextStaysText() throws Exception {
    new Pages(Sites.hostile()).assertSound(Set.of("x", "evil/x", "guides/x"));
    installPackages();
    node("hostile");
  }
}
