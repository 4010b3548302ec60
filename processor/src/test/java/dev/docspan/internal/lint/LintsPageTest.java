package dev.docspan.internal.lint;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiles the examples of `docs/lints.md`. */
class LintsPageTest {
  @ParameterizedTest
  @EnumSource(
      value = Lint.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {
        "INTERNAL",
        "TEMPLATE",
        "EXTENSION",
        "INVALID_GUIDE",
        "DUPLICATE_SOURCE",
        "WRONG_SINCE",
        "MISSING_SINCE"
      })
  void theWrongExampleWarnsAndTheRightOneDoesNot(Lint lint, @TempDir Path temp) throws IOException {
    String page = Files.readString(Project.ROOT.resolve("docs/lints.md"));
    int start = page.indexOf("\n## " + lint.id() + "\n");
    assertThat(start).isAtLeast(0);
    String section = page.substring(start, page.indexOf("\n## ", start + 1));
    assertThat(section)
        .contains(lint.defaultLevel() == Level.WARN ? "On by default." : "Off by default.");
    List<String> examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(section)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(examples).hasSize(2);
    Project project = new Project(temp).options("warn=" + lint.id());
    String opening =
        "/// An example.\n/// ~~~\n/// x();\n/// ~~~\npublic class Example {\nprivate Example() {}\n";
    assertThat(
            project.write("Example.java", opening + examples.get(0) + "}").compile().only().text())
        .startsWith("[docspan:" + lint.id() + "]");
    project.write("Example.java", opening + examples.get(1) + "}").compile().assertClean();
  }
}
