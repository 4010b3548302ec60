package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.Sets;
import dev.docspan.internal.lint.Replacement;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.testing.Fixture;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** `fix` only makes things better, in every fixture that it changes. */
class FixPropertyTest {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  // What stands in for missing docs, and the package that a link shows only while it is broken.
  private static final String NOT_THE_AUTHORS =
      "Returns the record's component of this name\\.|\\b([a-z]+\\.)+(?=[A-Z])";

  static Stream<Fixture> fixtures() throws IOException {
    return Fixture.all().stream()
        .filter(
            fixture ->
                fixture.jdk() <= Runtime.version().feature()
                    && !fixture.arguments("warn").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void fixLeavesFewerFindingsAndTheSameClassesAndWords(Fixture fixture, @TempDir Path temp)
      throws IOException {
    Project project = fixture.copyTo(temp).javac("-g:none");
    check(project, project.javaFiles());
  }

  /** Give `-Ddocspan.corpus=DIR`, and javac's options in `-Ddocspan.javac`. A copy is mended. */
  @Test
  @EnabledIfSystemProperty(named = "docspan.corpus", matches = ".+")
  void andSoInALibrary(@TempDir Path temp) throws IOException {
    Project project =
        new Project(temp)
            .options("source=off warn=redundant-link,strict-html,unescaped-backticks")
            .javac("-g:none", "-proc:none");
    Folders.copy(Path.of(System.getProperty("docspan.corpus")), project.sources);
    project.javac(
        System.getProperty("docspan.javac", "-implicit:none")
            .replace("$SRC", project.sources.toString())
            .split(" ", -1));
    System.out.println(check(project, project.javaFiles()));
  }

  private static String check(Project project, List<Path> files) throws IOException {
    Workspace commands = new Workspace(project.home);
    Multiset<String> findings = findings(project.compile(files));
    Map<String, String> classes = Folders.contents(project.classes);
    Map<String, Multiset<String>> words = words(project);
    Multiset<String> replaced = HashMultiset.create();
    int offers = 0;
    for (StoredFindings.OfFile file : Store.readOnly(project.out).findings().files().values()) {
      for (StoredFindings.Entry entry : file.findings()) {
        Replacement offer = Replacement.onlyOneIn(entry.finding());
        offers += offer == null ? 0 : 1;
        replaced.addAll(wordsOf(offer == null ? "" : offer.old()));
      }
    }

    String summary = commands.command("fix @/site").output();
    int fixed = Integer.parseInt(summary.split(" ", -1)[1]);
    assertThat(fixed).isAtMost(offers);
    if (fixed > 0) {
      Multiset<String> left = findings(project.compile(files));
      assertWithMessage("new findings").that(Multisets.difference(left, findings)).isEmpty();
      assertWithMessage("findings left").that(left.size()).isAtMost(findings.size() - fixed);
      assertThat(Folders.contents(project.classes).equals(classes)).isTrue();
      Map<String, Multiset<String>> now = words(project);
      words.forEach(
          (page, before) ->
              assertWithMessage("words lost on %s", page)
                  .that(
                      Sets.difference(
                          Multisets.difference(before, now.get(page)).elementSet(),
                          replaced.elementSet()))
                  .isEmpty());
      assertThat(commands.command("fix @/site").output()).startsWith("Fixed 0 ");
    }
    return summary;
  }

  private static Multiset<String> findings(Outcome outcome) {
    return HashMultiset.create(
        outcome.docSpans().stream()
            .map(message -> message.text().lines().findFirst().orElseThrow())
            .toList());
  }

  /** Those that authors have written, on each page. */
  private static Map<String, Multiset<String>> words(Project project) throws IOException {
    Map<String, Multiset<String>> words = new HashMap<>();
    for (Path file : Folders.files(project.out)) {
      String path = Folders.name(project.out, file);
      if (path.matches(
          "(?!src-html|.*class-use)(.*/)?(\\p{Lu}[^/]*|package-summary|index)\\.html|guides/.*\\.html")) {
        String text = Jsoup.parse(file).select("main .text, main .term, main .since").text();
        words.put(path, wordsOf(text.replaceAll(NOT_THE_AUTHORS, "")));
      }
    }
    return words;
  }

  private static Multiset<String> wordsOf(String text) {
    return HashMultiset.create(WORD.matcher(text).results().map(MatchResult::group).toList());
  }
}
