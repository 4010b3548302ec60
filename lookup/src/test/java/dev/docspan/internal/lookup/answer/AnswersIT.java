package dev.docspan.internal.lookup.answer;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.testing.Sandbox;
import dev.docspan.internal.lookup.testing.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names as people type them, and what each kind of question gets. */
class AnswersIT {
  @TempDir static Path temp;
  private static Catalogue shapes;
  private static Answers answers;

  @BeforeAll
  static void publish() throws Exception {
    Sandbox sandbox = new Sandbox(temp);
    Shapes.publish(sandbox.repository);
    shapes = sandbox.catalogue(Shapes.SHAPES);
    answers = new Answers(sandbox.program());
  }

  private static String doc(String name) throws IOException {
    Answer answer = answers.doc(shapes, name);
    assertWithMessage("%s", answer.text()).that(answer.isFound()).isTrue();
    return answer.text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Square                           | # class shapes.Square
          square                           | # class shapes.Square
          shapes.Square                    | # class shapes.Square
          shapes/Square.java               | # class shapes.Square
          Square.Builder                   | # class shapes.Square.Builder
          Square$Builder                   | # class shapes.Square.Builder
          Square$Peg                       | # class shapes.Square\\$Peg
          Square.Unit                      | # enum units.Sized.Unit
          Sized<T>                         | # interface units.Sized
          Base                             | # class shapes.Base
          shapes                           | # package shapes
          round                            | # package shapes.round
          Square.scale                     | # shapes.Square#scale
          Square::scale                    | # shapes.Square#scale
          square SCALE                     | # shapes.Square#scale
          Square.corners                   | public static final int CORNERS = 4
          Square#scale(int factor)         | Scales it by a whole number.
          Square.scale(double)             | **Deprecated.**
          Square#describe(Path, List<String>...) | Reads the outline
          Square#describe(java.nio.file.Path, List[]) | Reads the outline
          Square#describe(path)            | Reads the outline
          new Square(double)               | Makes one with sides
          Square(double)                   | Makes one with sides
          Square#<init>                    | Makes one with sides
          Square::new                      | Makes one with sides
          Square#polish                    | private void polish()
          Square#name                      | Says what it is called.
          Square#area                      | Measures it in square metres.
          Square#grow(Integer)             | Inherited from `units.Sized`, in org.example:units:1.0.
          Square#grow(T)                   | default void grow(Integer amount)
          Square#hashCode()                | Inherited from `java.lang.Object`, in java.base of JDK
          list                             | # interface java.util.List
          java.base/java.util.List         | # interface java.util.List
          List.add(int, E)                 | void add(int
          @Override                        | # annotation java.lang.Override
          """)
  void aNameIsFoundAsItIsTyped(String name, String expected) throws IOException {
    assertThat(doc(name)).contains(expected);
  }

  @Test
  void aTypeHasItsCommentAndALineForEachMember() throws IOException {
    assertThat(doc("shapes.Square"))
        .startsWith(
            """
            # class shapes.Square

            From org.example:shapes:2.0.

            ```java
            public class Square
                implements Sized<Integer>
            ```

            A figure with four equal sides. See `scale(int)` and [the theory](https://example.org/squares).

            ## Nested types

            - `class Square.Builder`: Puts one together.

            ## Fields

            - `static final int CORNERS = 4`: The number of corners.

            ## Constructors

            - `Square(double side)`: Makes one with sides of this length.

            ## Methods

            - `double area()`: Measures it in square metres.
            - `String name()`: Says what it is called.
            - `Square scale(int factor)`: Scales it by a whole number.
            - `Square scale(double factor)`: **Deprecated.** Scales it by any number.

            ## Static methods

            - `static String describe(Path file, List<String>... layers)`: Reads the outline from a drawing on disk.

            ## Inherited members

            - From `units.Sized`: `grow`
            """);
  }

  @Test
  void parametersChooseAmongOverloads() throws IOException {
    assertThat(doc("Square#scale"))
        .containsMatch("(?s)## `scale\\(int\\)`.*## `scale\\(double\\)`");
    assertThat(doc("Square#scale(int)")).doesNotContain("any number");
  }

  @Test
  void aPackageListsItsPublicTypes() throws IOException {
    assertThat(doc("shapes"))
        .containsMatch("(?s)Flat figures.*- `class Marker`: The other marker.");
    assertThat(doc("shapes")).doesNotContain("Base");
  }

  @Test
  void namesakesAreListedWithTheNearestFirst() throws IOException {
    assertThat(doc("Marker"))
        .endsWith(
            """
            - `shapes.Marker` (org.example:shapes:2.0)
            - `shapes.round.Marker` (org.example:shapes:2.0)
            - `units.Marker` (org.example:units:1.0)
            """);
    assertThat(doc("Marker#paint")).startsWith("# shapes.Marker#paint");
    assertThat(doc("List")).containsMatch("## Others of this name\n\n- `java.awt.List`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sqaure             | Did you mean `shapes.Square`?
          Sqaure#scale       | Did you mean `shapes.Square#scale`?
          round.Square       | Did you mean `shapes.Square`?
          shapes.rund        | Did you mean `shapes.round`?
          Square#scael       | Did you mean `Square#scale`?
          Square#scale(char) | Square scale(int factor)
          zzzzzz             | Nothing is called `zzzzzz` in org.example:shapes:2.0, org.example:units:1.0 and the JDK.
          """)
  void aWrongNameGetsAHint(String name, String expected) throws IOException {
    Answer answer = answers.doc(shapes, name);
    assertThat(answer.isFound()).isFalse();
    assertThat(answer.text()).contains(expected);
  }

  @Test
  void anyTextGetsAnAnswer() throws IOException {
    List<String> pieces =
        List.of(
            "Square", "scale", "new ", "#", ".", "(", ")", "<", ">", "$", "::", " ", ",", "/", "[]",
            "ß", "\\", "@");
    Random random = new Random(7);
    for (int round = 0; round < 300; round++) {
      String name =
          random.ints(random.nextInt(5), 0, pieces.size()).mapToObj(pieces::get).collect(joining());
      assertWithMessage("%s", name).that(answers.doc(shapes, name).text()).isNotEmpty();
    }
  }

  @Test
  void theSourceHasItsCommentAndLineNumbers() throws IOException {
    assertThat(answers.source(shapes, "Square#scale(int)").text())
        .endsWith(
            """
            `shapes/Square.java`, lines 22 to 25:

            ```java
            22    /** Scales it by a whole number. */
            23    public Square scale(int factor) {
            24      return scale((double) factor);
            25    }
            ```
            """);
    assertThat(answers.source(shapes, "Square#grow").text())
        .contains("`units/Sized.java` in org.example:units:1.0");
  }

  @Test
  void usesAreTheCallsOfOneOverloadAndNoLinks() throws IOException {
    assertThat(answers.uses(shapes, "Square#scale(int)").text())
        .endsWith(
            """
            1 line in org.example:shapes:2.0.

            ## `shapes/Square.java` (org.example:shapes:2.0)

            - Line 38, in `Square#describe`: `return "" + new Square(2).scale(3);`
            """);
    assertThat(answers.uses(shapes, "Square#polish").isFound()).isFalse();
  }

  @Test
  void jsonHasTheEntriesOfApiJson() throws Exception {
    Sandbox sandbox = new Sandbox(Files.createDirectory(temp.resolve("built")));
    Path repository = temp.resolve("remote/org/example");
    sandbox
        .run(
            "build",
            "--out",
            "site",
            "--json",
            "on",
            "-cp",
            repository + "/units/1.0/units-1.0.jar",
            repository + "/shapes/2.0/shapes-2.0-sources.jar")
        .text();
    List<JsonElement> ofSite = items(Files.readString(sandbox.home.resolve("site/api.json")));
    for (String name :
        List.of("Square#scale(int)", "Square#CORNERS", "Square.Builder", "shapes.round")) {
      List<JsonElement> asked = items(answers.json(shapes, name).text());
      assertThat(asked).isNotEmpty();
      assertThat(ofSite).containsAtLeastElementsIn(asked);
    }
    assertThat(answers.json(shapes, "Sized").text()).doesNotContain("shapes.Square");
    assertThat(sandbox.run("doc", "--site", "site", "Square#scale(int)").text())
        .contains("by a whole number");
  }

  private static List<JsonElement> items(String json) {
    return JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("items").asList();
  }

  @Test
  void aSearchShowsDeclarationsAndSaysHowToGetMore() throws IOException {
    assertThat(
            answers
                .search(shapes, new Answers.Query("Path -> String", false, 1, false, "Ask."))
                .text())
        .matches(
            "(?s)- `shapes.Square#describe` \\(org.example:shapes:2.0\\).*Reads the outline.*\n\nThe first 1 of \\d+ results in .* Ask.\n");
    assertThat(answers.search(shapes, new Answers.Query("drawing OUTL", true, 5, false, "")).text())
        .matches("(?s)- `shapes.Square#describe`.*1 result in org.example:shapes:2.0.\n");
  }
}
