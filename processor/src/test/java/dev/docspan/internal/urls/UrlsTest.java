package dev.docspan.internal.urls;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.render.AuthoredUrls;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a/b/C.html | a/b/D.html  | ''       | D.html
      a/b/C.html | a/bc/D.html | ''       | ../bc/D.html
      a/b/C.html | index.html  | top      | ../../index.html#top
      a/b/C.html | a/b/C.html  | <init>() | #%3Cinit%3E()
      index.html | a b/c:d.png | ''       | a%20b/c%3Ad.png
      """)
  void aUrlIsRelativeAndEscaped(String from, String to, String fragment, String url) {
    assertThat(Urls.relative(new StringBuilder(), from, to, fragment)).isEqualTo(url);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a/b/C.html | ../D.html              | a/D.html
      a/b/C.html | ./doc-files/x%20y.png  | a/b/doc-files/x y.png
      a/b/C.html | ../../../specs/s.html  | ../specs/s.html
      a/b/C.html | {@docRoot}/index.html  | index.html
      a/b/C.html | ../..                  | ''
      """)
  void anAuthorsUrlStartsAtItsPage(String page, String written, String path) {
    assertThat(AuthoredUrls.from(page, written)).isEqualTo(path);
  }
}
