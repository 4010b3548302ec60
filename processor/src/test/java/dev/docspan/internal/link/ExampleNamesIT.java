package dev.docspan.internal.link;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.docspan.testing.NameOracle;
import dev.docspan.testing.Sites;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the examples that compile, javac says what each name means. */
class ExampleNamesIT {
  @ParameterizedTest
  @ValueSource(strings = {"example", "guava"})
  void noLinkIsWrongAndMostNamesAreLinks(String library) throws IOException {
    Path site = library.equals("guava") ? Sites.guava() : Sites.example();

    NameOracle oracle = new NameOracle(site, Sites.classPathOf(library));

    assertThat(oracle.wrong).isEmpty();
    assertWithMessage("%s", oracle).that(oracle.documented).isAtLeast(30);
    assertWithMessage("%s", oracle).that(oracle.linked * 100 / oracle.documented).isAtLeast(85);
  }
}
