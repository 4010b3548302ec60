package dev.docspan.internal.lookup.search;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.testing.Sandbox;
import dev.docspan.internal.model.TypeSymbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of queries that the site's scripts are tested with, and the same demands. */
@Tag("oneJdk")
class SearchIT {
  @TempDir static Path temp;
  private static Map<String, Catalogue> libraries;
  private static Search search;

  @BeforeAll
  static void publish() throws IOException {
    Sandbox sandbox = new Sandbox(temp);
    sandbox.repository.copy(Sandbox.GUAVA);
    sandbox.repository.copy(Sandbox.LANG3);
    libraries =
        Map.of(
            "guava", sandbox.catalogue(Sandbox.GUAVA), "lang3", sandbox.catalogue(Sandbox.LANG3));
    search = new Search(sandbox.program());
  }

  /** The end of the URL that the entry has in a site, without `.html`. */
  private static String placeOf(Entry entry) {
    TypeSymbol type = entry.type();
    return type == null
        ? entry.qualifiedName().replace('.', '/') + "/package-summary"
        : type.docPath().replace(".html", "") + (entry.anchor.isEmpty() ? "" : "#" + entry.anchor);
  }

  private static boolean isWanted(Entry entry, String wanted) {
    String place = wanted.contains("(") ? placeOf(entry) : placeOf(entry).replaceFirst("\\(.*", "");
    return place.matches(".*/" + Pattern.quote(wanted).replace("*", "\\E\\w+\\Q"));
  }

  private static List<Entry> results(String library, String query, int limit) throws IOException {
    return search.byNameOrType(libraries.get(library), query, limit).hits().stream()
        .map(Search.Hit::entry)
        .toList();
  }

  @Test
  void theWantedItemIsFirstForNineInTenAndAlwaysInTheFirstFive() throws IOException {
    List<String> notFirst = new ArrayList<>();
    int queries = 0;
    String library = "";
    for (String line :
        Files.readAllLines(Sandbox.ROOT.resolve("templates/src/test/js/queries.txt"))) {
      library = line.startsWith("[") ? line.substring(1, line.length() - 1) : library;
      if (line.contains(" => ")) {
        String[] parts = line.split(" +=> ", -1);
        List<Boolean> wanted =
            results(library, parts[0], 5).stream()
                .map(
                    entry ->
                        Stream.of(parts[1].split(" \\| ", -1))
                            .anyMatch(one -> isWanted(entry, one)))
                .toList();
        assertWithMessage("%s", line).that(wanted).contains(true);
        notFirst.addAll(wanted.get(0) ? List.of() : List.of(line));
        queries++;
      }
    }
    assertThat(queries).isAtLeast(60);
    assertWithMessage("%s", notFirst).that(notFirst.size()).isAtMost(queries / 10);
  }

  @Test
  void theFormsOfAWordHaveOneStem() throws IOException {
    for (String line :
        Files.readAllLines(Sandbox.ROOT.resolve("templates/src/test/js/stems.txt"))) {
      String[] words = line.split(":? ", -1);
      for (int i = 1; !line.startsWith("#") && i < words.length; i++) {
        assertThat(Stems.of(words[i])).isEqualTo(words[0]);
      }
    }
  }

  @Test
  void aSentenceThatNoNameFitsFindsTheCommentsWithMostOfItsWords() throws IOException {
    Search.Results found =
        search.byNameOrType(libraries.get("guava"), "levenshtein, or: a common prefix", 1);
    assertThat(placeOf(found.hits().get(0).entry())).contains("Strings#commonPrefix");
    assertThat(found.remark()).matches("No name fits.* None has all the words.");
  }

  @Test
  void theJdkIsSearchedAfterTheLibrary() throws IOException {
    List<String> places =
        results("guava", "Path -> String", 400).stream().map(SearchIT::placeOf).toList();
    assertThat(places)
        .containsAtLeast(
            "com/google/common/io/MoreFiles#getFileExtension(java.nio.file.Path)",
            "java/nio/file/Files#readString(java.nio.file.Path)")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          List<String -> int | Expected “>” after “String”, but found “->”.
          int, -> int        | Expected a type after “,”, but found “->”.
          Strnig -> int      | Did you mean “String”?
          metod: add         | “metod:” is not a filter.
          """)
  void aQueryThatCannotBeReadSaysWhy(String query, String reason) {
    assertThat(assertThrows(WrongQuery.class, () -> results("guava", query, 1)))
        .hasMessageThat()
        .contains(reason);
  }

  @Test
  void anyTextGivesResultsOrAReason() throws IOException {
    List<String> pieces =
        List.of(
            "<", ">", ",", "(", ")", "[", "]", "#", ".", ":", "?", " ", "İ", "名", "->", "...",
            "List", "T", "int", "method:");
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      String query =
          random.ints(random.nextInt(7), 0, pieces.size()).mapToObj(pieces::get).collect(joining());
      try {
        assertThat(results("lang3", query, 3).size()).isAtMost(3);
      } catch (WrongQuery e) {
        assertWithMessage("%s", query)
            .that(e.getMessage())
            .containsMatch("^Expected|mentions no type|is not a filter");
      }
    }
  }
}
