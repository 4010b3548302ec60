package dev.docspan.internal.site;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableMap;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Sites;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The table of URLs in `docs/site.md` and the example's site have the same kinds of file. */
class UrlTableTest {
  private static final ImmutableMap<String, String> PLACEHOLDERS =
      ImmutableMap.of(
          "[module/]", "(org\\.example\\.recall/)?",
          "module/", "org\\.example\\.recall/",
          "pkg/path", "org(/(?!class-use|doc-files)[a-z]+)+",
          "Type", "[A-Z][\\w.]*",
          "File", "([A-Z]\\w*|package-info)",
          "NAME", ".+");

  @Test
  void eachUrlOfTheTableExistsAndEachFileHasARow() throws IOException {
    String manual = Files.readString(Project.ROOT.resolve("docs/site.md"));
    List<String> urls =
        manual
            .lines()
            .dropWhile(line -> !line.equals("| URL | Page |"))
            .takeWhile(line -> line.startsWith("|"))
            .flatMap(
                row ->
                    Pattern.compile("`([^`]+)`")
                        .matcher(row.substring(0, row.indexOf('|', 1)))
                        .results())
            .map(span -> span.group(1))
            .toList();
    List<String> files =
        Folders.contents(Sites.example()).keySet().stream()
            .filter(name -> !name.matches("(resource-files|site-data)/.*"))
            .toList();
    assertThat(files).contains("index.html");
    for (String url : urls) {
      assertWithMessage("the example has %s", url)
          .that(files.stream().anyMatch(pattern(url)))
          .isTrue();
    }
    for (String file : files) {
      assertWithMessage("the table has %s", file)
          .that(urls.stream().anyMatch(url -> pattern(url).test(file)))
          .isTrue();
    }
    assertThat(manual).contains("leave out the `.docspan` folder");
  }

  private static Predicate<String> pattern(String url) {
    return Pattern.compile(
            Pattern.compile("\\[module/]|module/|pkg/path|Type|File|NAME|\\.")
                .matcher(url)
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(PLACEHOLDERS.getOrDefault(found.group(), "\\."))))
        .asMatchPredicate();
  }
}
