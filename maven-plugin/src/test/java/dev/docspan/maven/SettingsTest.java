package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void everyOptionOfTheManualCanBeSetAndIsDeclared() throws IOException {
    List<String> options =
        Pattern.compile("(?m)^\\| `([a-z]+)=")
            .matcher(Files.readString(Path.of("../docs/options.md")))
            .results()
            .map(row -> row.group(1))
            .toList();
    assertThat(Settings.OPTIONS).containsExactlyElementsIn(options);
    assertThat(Stream.of(DocSpanMojo.class.getDeclaredFields()).map(Field::getName).toList())
        .containsAtLeastElementsIn(options);
  }
}
