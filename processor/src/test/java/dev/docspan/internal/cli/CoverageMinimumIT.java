package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** `coverage --min` on a site where half of the items have docs. */
class CoverageMinimumIT {
  @TempDir static Path temp;

  @BeforeAll
  static void compile() throws IOException {
    new Project(temp).write("p/A.java", "package p; /** A. */ public class A {}").compile();
  }

  @ParameterizedTest
  @CsvSource({"0.9, 90", "0.855, 85.5", "0.050, 5"})
  void aFractionIsQuestionedButCountsAsAPercentage(String min, String meant) throws Exception {
    Tools.Result result = Tools.docSpan(temp, "coverage", "--min", min, "site");
    assertThat(result.output().lines().filter(line -> line.startsWith("warning")).toList())
        .containsExactly(
            "warning: --min %s asks for only %1$s%%; did you mean --min %s? If not, write %1$s%%"
                .formatted(min, meant));
    assertThat(result.exitCode()).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.9%", "0", "0.0", "1", "50"})
  void noOtherValueIsQuestioned(String min) throws Exception {
    Tools.Result result = Tools.docSpan(temp, "coverage", "--min", min, "site");
    assertThat(result.output()).doesNotContain("warning");
    assertThat(result.exitCode()).isEqualTo(0);
  }
}
