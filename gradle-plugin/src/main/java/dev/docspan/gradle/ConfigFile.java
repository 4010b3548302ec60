package dev.docspan.gradle;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.gradle.api.GradleException;
import org.jspecify.annotations.Nullable;

/// A properties file of options. The plugin reads it, as the files that it names are task inputs.
final class ConfigFile {
  private ConfigFile() {}

  static List<Setting> read(Path file) {
    Path folder = requireNonNull(file.getParent());
    List<Setting> settings = new ArrayList<>();
    Properties inOrder =
        new Properties() {
          private static final long serialVersionUID = 1;

          @Override
          public synchronized @Nullable Object put(Object name, Object value) {
            settings.addAll(Setting.parse(name.toString(), value.toString(), folder));
            return null;
          }
        };
    try {
      inOrder.load(new StringReader(Files.readString(file).replaceFirst("^\uFEFF", "")));
    } catch (IOException | IllegalArgumentException e) {
      throw new GradleException("DocSpan cannot read its config file " + file, e);
    }
    return settings;
  }

  static void write(Path file, List<Setting> settings) throws IOException {
    File folder = requireNonNull(file.getParent()).toFile();
    Files.write(
        file,
        settings.stream().map(each -> each.relativeTo(folder).replace("\\", "\\\\")).toList());
  }
}
