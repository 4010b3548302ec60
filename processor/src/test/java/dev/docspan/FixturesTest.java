package dev.docspan;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.docspan.internal.cli.Commands;
import dev.docspan.testing.Expectations;
import dev.docspan.testing.Fixture;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Message;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.SourcePage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every fixture, and applies its own expectations and the general checks. */
class FixturesTest {
  private static final Pattern WORD =
      Pattern.compile("(?<![\\\\\\w])\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
  private static final Pattern REPLACE =
      Pattern.compile(
          "(?m)help: (?!if that is what you mean).*?replace ([`\"])(.+?)\\1 with ([`\"])(.*)\\3$");

  @TempDir Path temp;

  static List<Fixture> fixtures() throws IOException {
    return Fixture.all().stream()
        .filter(fixture -> fixture.toString().contains(System.getProperty("docspan.fixture", "")))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fixtures")
  void fixture(Fixture fixture) throws IOException {
    assumeTrue(
        Runtime.version().feature() >= fixture.jdk(), "needs the syntax of JDK " + fixture.jdk());
    Project project = fixture.copyTo(temp.resolve("first"));
    Outcome outcome = project.compile();
    assertWithMessage("%s", outcome.messages()).that(outcome.succeeded()).isTrue();
    Pages site = project.site();
    Expectations expectations = new Expectations(fixture, site);
    expectations.checkDiagnostics(project, outcome.docSpans());
    expectations.checkJumps();
    expectations.checkPages();

    site.assertSound(Set.copyOf(fixture.arguments("own")));
    checkMore(fixture, project, outcome);
  }

  /** The checks that compile the fixture again. */
  void checkMore(Fixture fixture, Project project, Outcome outcome) throws IOException {
    checkSourcePages(fixture, project, project.site());
    checkCompileIsUnchanged(project, outcome);
    checkSameElsewhere(fixture, project, outcome);
    checkFileByFile(fixture);
    for (Message message : outcome.docSpans()) {
      checkReplacements(fixture, project, outcome, message);
    }
  }

  private static void checkSourcePages(Fixture fixture, Project project, Pages site)
      throws IOException {
    for (Path file : site.has("src-html/all-files.html") ? project.javaFiles() : List.<Path>of()) {
      String name = Folders.name(project.sources, file);
      String text = fixture.texts.get(name);
      SourcePage page = new SourcePage(site, "src-html/" + fixture.pageOf(name));
      assertThat(page.text.toString()).isEqualTo(text);
      int line = 0;
      for (int at = 0; at < text.length(); at = text.indexOf('\n', at) + 1) {
        assertThat(page.ids).containsEntry("line-" + ++line, at);
      }
      for (MatchResult word :
          WORD.matcher(text).results().filter(found -> page.bare.get(found.start())).toList()) {
        assertWithMessage(
                "%s: `%s` at %s is a declaration, a use, or of a kind that has no target",
                name, word.group(), word.start())
            .that(hasNoTarget(word, text, page))
            .isTrue();
      }
    }
  }

  /**
   * The kinds of identifier that have no target: the leading words of a package's or a module's
   * name, `var` for a primitive, and what the fixture marks so, such as the members of arrays.
   */
  private static boolean hasNoTarget(MatchResult word, String text, SourcePage page) {
    Map.Entry<Integer, Element> next = page.links.ceilingEntry(word.end());
    boolean leadingWord =
        next != null
            && text.substring(word.end(), next.getKey())
                .replaceAll("/\\*.*?\\*/", "")
                .matches("(\\.\\w+)*\\.")
            && next.getValue().attr("href").matches(".*(package|module)-.*");
    return leadingWord || text.startsWith("/*>-*/", word.start() - "/*>-*/".length());
  }

  private void checkCompileIsUnchanged(Project project, Outcome outcome) throws IOException {
    Outcome plain = project.compilePlain(project.javaFiles(), temp.resolve("plain"));
    assertThat(outcome.javacs()).isEqualTo(plain.javacs());
    Folders.assertSame("class files", project.classes, temp.resolve("plain"));
  }

  /** Another folder, file order, locale, time zone and line end give the same site and warnings. */
  private void checkSameElsewhere(Fixture fixture, Project first, Outcome outcome)
      throws IOException {
    Project second =
        fixture.copyTo(
            temp.resolve("some where/else"),
            (name, text) ->
                name.matches(".*\\.(java|html|md|properties)") ? text.replace("\n", "\r\n") : text);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(
              Lists.transform(
                  second.compile(Lists.reverse(second.javaFiles())).docSpans(), Message::brief))
          .containsExactlyElementsIn(Lists.transform(outcome.docSpans(), Message::brief));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    Folders.assertSame("with CRLF, elsewhere", second.out, first.out);
    for (Path file : Folders.files(first.out)) {
      assertThat(Files.readString(file, ISO_8859_1)).doesNotContain(temp.toString());
    }
  }

  /** One file at a time gives the same site; and so do the stored models alone, and their merge. */
  private void checkFileByFile(Fixture fixture) throws IOException {
    Project whole =
        fixture
            .copyTo(temp.resolve("whole"))
            .write("last/Last.java", "package last; class Last {}");
    whole.compile();
    Project single =
        fixture
            .copyTo(temp.resolve("single"))
            .write("last/Last.java", "package last; class Last {}")
            .javac("-sourcepath", temp.resolve("single/src").toString(), "-Xprefer:newer");
    single.compilePlain(single.javaFiles(), single.classes);
    for (Path file : single.javaFiles()) {
      assertThat(single.compile(List.of(file)).succeeded()).isTrue();
    }
    Folders.assertSame("file by file", single.out, whole.out);
    Folders.deleteFiles(single.out, name -> !name.startsWith(".docspan/"));
    single.compile("last/Last.java");
    Folders.assertSame("from the store", single.out, whole.out);

    List<String> merge =
        new ArrayList<>(
            List.of("merge", "--out", temp.resolve("merged").toString(), single.out.toString()));
    for (String option :
        Splitter.onPattern(" (?=\\w+=)")
            .omitEmptyStrings()
            .split(String.join(" ", fixture.arguments("options")))) {
      if (!option.startsWith("guides=")) {
        merge.add("--" + option.replace("$SRC", single.sources.toString()));
      }
    }
    PrintWriter console = new PrintWriter(Writer.nullWriter());
    assertThat(Commands.run(console, console, merge.toArray(String[]::new))).isEqualTo(0);
    Folders.assertSame("merged", temp.resolve("merged"), whole.out);
  }

  /**
   * Each replacement that a warning offers but for a guess, applied at its caret, takes that
   * warning away.
   */
  private void checkReplacements(Fixture fixture, Project project, Outcome before, Message message)
      throws IOException {
    for (MatchResult fix : REPLACE.matcher(message.text()).results().toList()) {
      String file = Folders.name(project.sources, message.file());
      String text = fixture.texts.get(file);
      int at = text.lastIndexOf(fix.group(2), (int) message.position());
      assertWithMessage("%s is at the caret of %s", fix.group(2), message.brief())
          .that(at + fix.group(2).length())
          .isAtLeast((int) message.position());
      String mended =
          text.substring(0, at) + fix.group(4) + text.substring(at + fix.group(2).length());
      List<Message> after =
          fixture
              .copyTo(
                  Files.createTempDirectory(temp, "fix"),
                  (name, old) -> name.equals(file) ? mended : old)
              .compile()
              .docSpans();
      assertWithMessage("after %s:\n%s", fix.group(), Lists.transform(after, Message::brief))
          .that(after.size())
          .isLessThan(before.docSpans().size());
    }
  }
}
