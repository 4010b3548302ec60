package dev.docspan.internal.options;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// A properties file of options.
public final class ConfigFile {
  private ConfigFile() {}

  /// The file's settings in their order. Its relative paths start at its own folder.
  public static List<Setting> read(Path file) throws OptionException {
    String text = textOf(file);
    checkBackslashes(file, text);
    List<String[]> lines = new ArrayList<>();
    try {
      new Properties() {
        private static final long serialVersionUID = 1;

        @Override
        public synchronized @Nullable Object put(Object key, Object value) {
          lines.add(new String[] {key.toString(), value.toString().trim()});
          return null;
        }
      }.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new OptionException(
          "`" + file + "` is not a properties file: " + e.getMessage(),
          "write `\\` as `\\\\`, or use `/` in paths");
    }
    List<Setting> settings = new ArrayList<>();
    for (String[] line : lines) {
      try {
        Option option = Option.required(line[0], "");
        if (option == Option.CONFIG) {
          throw new OptionException(
              "`config` cannot stand in a config file", "give `config` once for each file");
        }
        // A file that was written on Windows also works elsewhere.
        settings.addAll(
            new Setting(option, option.hasPaths() ? line[1].replace('\\', '/') : line[1])
                .from(requireNonNull(file.toAbsolutePath().getParent())));
      } catch (OptionException e) {
        throw e.in(file);
      }
    }
    return settings;
  }

  /// The settings, with those of each config file in place of its name.
  public static List<Setting> expand(List<Setting> settings) throws OptionException {
    List<Setting> all = new ArrayList<>();
    for (Setting setting : settings) {
      all.addAll(
          setting.option() == Option.CONFIG
              ? read(Paths.get(setting.value()))
              : Collections.singletonList(setting));
    }
    return all;
  }

  public static void write(Path file, List<Setting> settings) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(
        file,
        settings.stream()
            .map(each -> each.toString().replace("\\", "\\\\").replaceAll("\\s*\\R\\s*", " "))
            .collect(Collectors.toList()));
  }

  /// The text of a file that an option names.
  public static String textOf(Path file) throws OptionException {
    try {
      TextFiles.Decoded decoded = TextFiles.read(file);
      if (decoded.guessed()) {
        throw new OptionException("`" + file + "` is not UTF-8", "save it as UTF-8");
      }
      return decoded.text();
    } catch (IOException e) {
      throw new OptionException(
          "`" + file + "` cannot be read",
          "it was looked for at " + file.toAbsolutePath().normalize());
    }
  }

  /// In a properties file a backslash starts an escape, so a Windows path would silently become
  /// another path.
  private static void checkBackslashes(Path file, String text) throws OptionException {
    for (String line : text.replaceAll("\\R", "\n").split("(?<!\\\\)\\n|(?<=\\\\\\\\)\\n", -1)) {
      Option option = Option.named(line.trim().replaceFirst("(?s)[\\s=:].*", ""));
      // A line may be continued where a value of a list ends.
      String plain =
          line.replaceAll("\\\\[\\\\ :=#!]|\\\\u\\p{XDigit}{4}|(?<=[\\s=:,;])\\\\\\R", "");
      if (option != null && option.hasPaths() && plain.contains("\\")) {
        throw new OptionException(
                "the path of `"
                    + option.key()
                    + "` has a `\\`, which starts an escape in a properties file",
                "write `" + line.trim().replaceFirst("(?s)\n.*", "").replaceAll("\\\\+", "/") + "`")
            .in(file);
      }
    }
  }
}
