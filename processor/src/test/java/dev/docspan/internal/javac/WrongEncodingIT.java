package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** `build` on sources that are not in UTF-8, as in many an old sources jar. */
class WrongEncodingIT {
  @TempDir Path temp;

  @Test
  void wrongBytesAreOneWarning() throws Exception {
    Files.writeString(
        temp.resolve("A.java"), "/** Über Hütten. */ public class A { public int a; }", ISO_8859_1);
    Tools.Result result = Tools.docSpan(temp, "build", "--out", "site", "A.java");
    assertThat(result.output()).containsMatch("^warning: .*A.java:1: .*\\R.*--encoding.*\\RDocum");
    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(new Project(temp).site().page("A.html").text()).contains("�ber H�tten.");
  }
}
