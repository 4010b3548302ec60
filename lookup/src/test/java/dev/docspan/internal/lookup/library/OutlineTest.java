package dev.docspan.internal.lookup.library;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  private static final String FILE =
      """
      package a.b;
      import java.util.List;
      import java.util.Map;
      /** class NotThis */
      @Marked({Box.class, Lid.class}) public class Box<T> {
        static final int SIZE = 3;
        List<T> items() { class Local {} Map<T, T> record = null; return null; }
        record Pair(@Marked({}) int first) { enum Side { LEFT { void turn() {} } } }
        @interface Marked {}
      }
      interface Lid {}
      """;

  @Test
  void namesTheTypesThatOtherFilesCanName() {
    Outline outline = Outline.of(FILE);
    assertThat(outline.packageName()).isEqualTo("a.b");
    assertThat(outline.types())
        .containsExactly("Box", "Box.Pair", "Box.Pair.Side", "Box.Marked", "Lid")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NotThis        | Other          | false
          return null    | return items() | false
          java.util.Map  | other.Map      | false
          java.util.List | java.awt.List  | true
          SIZE = 3       | SIZE = 4       | true
          items()        | parts()        | true
          public class   | class          | true
          """)
  void itsHashChangesOnlyWithWhatOthersCanSee(String old, String now, boolean changes) {
    assertThat(Outline.of(FILE.replace(old, now)).declarations() != Outline.of(FILE).declarations())
        .isEqualTo(changes);
  }

  @Test
  void takesAFileThatEndsAnywhere() {
    for (int end = 0; end < FILE.length(); end++) {
      assertThat(Outline.of(FILE.substring(0, end)).types().size()).isAtMost(5);
    }
  }
}
