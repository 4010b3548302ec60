package dev.docspan.internal.lookup.terminal;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTextTest {
  private static final String MARKDOWN =
      """
      # a\\_b

      Some words that are too many for one line, with `code`, and [a link](https://a.b).

      ```java
      int aLineOfCodeIsNeverWrapped = howeverLongItIs; // so
      ```

      - An item of a list that goes on and on.
      """;

  @Test
  void wrapsTextAndNeverCode() {
    assertThat(TerminalText.of(MARKDOWN, 30, false))
        .isEqualTo(
            """
            a_b

            Some words that are too many
            for one line, with code, and a
            link <https://a.b>.

                int aLineOfCodeIsNeverWrapped = howeverLongItIs; // so

              - An item of a list that
                goes on and on.
            """);
  }

  @Test
  void coloursTakeNoRoom() {
    String coloured = TerminalText.of(MARKDOWN, 30, true);
    assertThat(coloured).contains("\u001b[36mcode\u001b[0m,");
    assertThat(coloured.replaceAll("\u001b\\[[\\d;]+m", ""))
        .isEqualTo(TerminalText.of(MARKDOWN, 30, false));
  }

  @Test
  void anEntityCannotSpellAControlCharacter() {
    assertThat(TerminalText.of("a&#27;[2J [b](https://a.b/&#27;)", 80, false))
        .doesNotContain("\u001b");
  }
}
