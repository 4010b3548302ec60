package dev.docspan.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import org.jsoup.nodes.Element;

/** Checks what a fixture says about itself. */
public final class Expectations {
  private static final Pattern MARKER = Pattern.compile("/\\*([=>])(\\S+?)\\*/");
  private static final Pattern WARNING = Pattern.compile("(\\S+) at «(.+?)»:? ?(.*)");

  private final Fixture fixture;
  private final Pages site;

  public Expectations(Fixture fixture, Pages site) {
    this.fixture = fixture;
    this.site = site;
  }

  /**
   * Each marked use is a link around one word, to its marked declaration or to the URL it names.
   */
  public void checkJumps() throws IOException {
    Map<String, String> declarations = new HashMap<>();
    Map<String, String> uses = new LinkedHashMap<>();
    for (String file : fixture.texts.keySet()) {
      for (MatchResult marker : MARKER.matcher(fixture.texts.get(file)).results().toList()) {
        String place = "src-html/" + fixture.pageOf(file) + "@" + marker.end();
        (marker.group(1).equals("=") ? declarations : uses)
            .put(
                marker.group(1).equals("=") ? marker.group(2) : place,
                marker.group(1).equals("=") ? place : marker.group(2));
      }
    }
    for (Map.Entry<String, String> use : uses.entrySet()) {
      String page = use.getKey().substring(0, use.getKey().indexOf('@'));
      int offset = Integer.parseInt(use.getKey().substring(page.length() + 1));
      SourcePage source = new SourcePage(site, page);
      Element link = source.links.get(offset);
      String what =
          page + ": " + source.text.substring(offset, Math.min(offset + 30, source.text.length()));
      String target = link == null ? "-" : Pages.resolve(page, link.attr("href"));
      if (link != null) {
        assertWithMessage(what)
            .that(link.wholeText())
            .matches("[\\p{javaJavaIdentifierPart}\\\\]+");
      }
      if (declarations.containsKey(use.getValue()) && target.startsWith("src-html/")) {
        List<String> parts = Splitter.on('#').splitToList(target);
        target = parts.get(0) + "@" + new SourcePage(site, parts.get(0)).ids.get(parts.get(1));
      }
      assertWithMessage(what)
          .that(target)
          .isEqualTo(declarations.getOrDefault(use.getValue(), use.getValue()));
    }
  }

  public void checkPages() throws IOException {
    Map<String, String> pages = new HashMap<>();
    Map<String, String> anchors = new HashMap<>();
    for (Fixture.Directive directive : fixture.directives) {
      String page = pages.getOrDefault(directive.file(), fixture.pageOf(directive.file()));
      switch (directive.name()) {
        case "page" -> {
          pages.put(directive.file(), directive.argument());
          anchors.remove(directive.file());
        }
        case "in" -> anchors.put(directive.file(), directive.argument());
        case "file" -> {
          List<String> parts = Splitter.on(" => ").limit(2).splitToList(directive.argument());
          assertThat(site.text(parts.get(0))).contains(parts.get(1).replace("⏎", "\n"));
        }
        case "absent" ->
            assertWithMessage(directive.argument()).that(site.has(directive.argument())).isFalse();
        case "has", "lacks", "link", "all" -> {
          String anchor = anchors.getOrDefault(directive.file(), "main-content");
          Element scope = site.page(page).getElementById(anchor);
          assertWithMessage("%s has the anchor %s", page, anchor).that(scope).isNotNull();
          check(directive, page, scope);
        }
        case "options", "jdk", "warn", "help", "nohelp", "own" -> {}
        default -> throw new AssertionError("unknown directive " + directive);
      }
    }
  }

  private static void check(Fixture.Directive directive, String page, Element scope) {
    List<String> parts = Splitter.on(" => ").limit(2).splitToList(directive.argument());
    var subject =
        assertWithMessage(
            "%s %s\nin %s",
            directive.name(),
            directive.argument(),
            scope.id().equals("main-content") ? page : scope.outerHtml());
    if (directive.name().equals("link")) {
      subject
          .that(
              scope.select("a[href]").stream()
                  .filter(link -> link.text().equals(parts.get(0)))
                  .map(link -> Pages.resolve(page, link.attr("href")))
                  .toList())
          .contains(parts.get(1));
      return;
    }
    List<String> found =
        scope.select(parts.get(0)).stream()
            .map(
                element ->
                    element.is("pre, h3 > code")
                        ? element.wholeText().replace("\n", "\\n")
                        : element.text())
            .toList();
    switch (directive.name()) {
      case "lacks" -> subject.that(found).isEmpty();
      case "all" -> subject.that(String.join(" | ", found)).isEqualTo(parts.get(1));
      default -> {
        if (parts.size() == 1) {
          subject.that(found).isNotEmpty();
        } else {
          subject.that(found).contains(parts.get(1));
        }
      }
    }
  }

  /** Each `warn` pins a diagnostic to the text nearest above it, and there is no other. */
  public void checkDiagnostics(Project project, List<Message> actual) {
    List<Message> left = new ArrayList<>(actual);
    Message last = null;
    for (Fixture.Directive directive : fixture.directives) {
      Matcher warning = WARNING.matcher(directive.argument());
      if (directive.name().equals("warn")) {
        assertWithMessage("the form of %s", directive).that(warning.matches()).isTrue();
        int position = above(directive, warning.group(2));
        last =
            left.stream()
                .filter(
                    message ->
                        project.sources.resolve(directive.file()).equals(message.file())
                            && message.position() == position
                            && message.text().startsWith("[docspan:" + warning.group(1) + "] "))
                .findFirst()
                .orElse(null);
        assertWithMessage(
                "%s\namong\n%s",
                directive, left.stream().map(Message::brief).collect(joining("\n")))
            .that(last)
            .isNotNull();
        assertThat(last.kind()).isEqualTo(Diagnostic.Kind.WARNING);
        assertThat(last.line())
            .isEqualTo(
                fixture.texts.get(directive.file()).substring(0, position + 1).lines().count());
        assertThat(last.text().lines().findFirst().orElseThrow()).contains(warning.group(3));
        assertThat(last.text()).contains("help: ");
        left.remove(last);
      } else if (directive.name().equals("help")) {
        assertThat(last.text().lines().map(String::strip).toList())
            .contains("help: " + directive.argument());
      } else if (directive.name().equals("nohelp")) {
        assertThat(last.text()).doesNotContain(directive.argument());
      }
    }
    assertWithMessage("unexpected diagnostics")
        .that(left.stream().map(Message::brief).toList())
        .isEmpty();
  }

  private int above(Fixture.Directive directive, String marker) {
    String text = fixture.texts.get(directive.file());
    int at = directive.offset();
    do {
      at = text.lastIndexOf(marker, at - 1);
    } while (at >= 0
        && text.substring(text.lastIndexOf('\n', at) + 1, at).matches("\\s*(//|<!--)! .*"));
    assertWithMessage("%s stands above its directive", marker).that(at).isAtLeast(0);
    return at;
  }
}
