package dev.docspan.internal.external;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Links to the docs of the Java release that the code is for. */
class JdkDocsTest {
  @TempDir Path temp;

  private List<String> links(int release, String comment) throws IOException {
    Workspace library =
        new Workspace(temp)
            .write(
                "src/p/A.java",
                "package p; /** "
                    + comment
                    + " */ public abstract class A implements CharSequence {}");
    library.compile("classes", "--release " + release + " src").assertClean();
    library.assertUpdates("");
    return library.site().page("p/A.html").select("#class-description a").eachAttr("href").stream()
        .map(url -> url.replace("https://docs.oracle.com/", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      8  | java.util.List#add(int, Object) | javase/8/docs/api/java/util/List.html#add-int-E-
      8  | String#String(char[])           | javase/8/docs/api/java/lang/String.html#String-char:A-
      8  | javax.xml.bind.JAXB             | javase/8/docs/api/javax/xml/bind/JAXB.html
      9  | java.base/                      | javase/9/docs/api/java.base-summary.html
      9  | String#indexOf(int)             | javase/9/docs/api/java/lang/String.html#indexOf-int-
      10 | String#indexOf(int)             | javase/10/docs/api/java/lang/String.html#indexOf(int)
      11 | String#isBlank()                | en/java/javase/11/docs/api/java.base/java/lang/String.html#isBlank()
      """)
  void eachReleaseHasItsOwnUrlsAndAnchors(int release, String reference, String url)
      throws IOException {
    assertThat(links(release, "{@link " + reference + "}")).containsExactly(url);
  }

  static IntStream releases() {
    return IntStream.rangeClosed(8, Jdk.RUNNING);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyReleaseIsRecognised(int release) throws IOException {
    assertThat(links(release, "{@link Object}").get(0)).contains("javase/" + release + "/");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      String#isBlank()           | java.base/java/lang/String.html#isBlank()
      Module                     | java.base/java/lang/Module.html
      A#isEmpty()                | java.base/java/lang/CharSequence.html#isEmpty()
      java.net.http              | java.net.http/java/net/http/package-summary.html
      java.base/java.util.HexFormat | java.base/java/util/HexFormat.html
      """)
  void newerApiLinksToTheRunningJdk(String reference, String path) throws IOException {
    assertThat(links(8, "{@link " + reference + "}"))
        .containsExactly("en/java/javase/" + Jdk.RUNNING + "/docs/api/" + path);
  }

  @Test
  void whatNoJdkHasIsStillABrokenLink() throws IOException {
    Workspace library =
        new Workspace(temp)
            .write("src/A.java", "/** {@link String#isBlanc()} */ public class A {}");
    assertThat(library.compile("classes", "--release 8 src").only().text())
        .startsWith("[docspan:broken-link]");
  }
}
