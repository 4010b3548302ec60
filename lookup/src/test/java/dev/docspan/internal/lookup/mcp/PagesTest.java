package dev.docspan.internal.lookup.mcp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagesTest {
  @Test
  void aLongAnswerIsCutBetweenLinesAndLosesNothing() throws IOException {
    String code =
        IntStream.range(0, 4000).mapToObj(line -> "line " + line + "\n").collect(joining());
    String text = "# Title\n```java\n" + code + "```\n";
    StringBuilder joined = new StringBuilder();
    for (int page = 1; page <= 3; page++) {
      String part = Pages.of(text, page);
      assertThat(part.length()).isLessThan(Pages.SIZE + 200);
      assertThat(part).containsMatch("(?s)```java\n.*\n```\n\n\\[Page " + page + " of 3");
      assertThat(part.contains("page=" + (page + 1))).isEqualTo(page < 3);
      part.lines()
          .filter(line -> line.startsWith("line "))
          .forEach(line -> joined.append(line).append('\n'));
    }
    assertThat(joined.toString()).isEqualTo(code);
    assertThrows(IOException.class, () -> Pages.of(text, 4));
  }

  @Test
  void oneEndlessLineIsBoundedToo() throws IOException {
    assertThat(Pages.of("x".repeat(100_000), 1).length()).isLessThan(Pages.SIZE + 200);
    assertThat(Pages.of("short\n", 1)).isEqualTo("short\n");
  }
}
