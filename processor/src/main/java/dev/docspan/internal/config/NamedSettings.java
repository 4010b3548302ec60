package dev.docspan.internal.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import dev.docspan.internal.text.Spelling;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// Reads options that come as names with values: a properties file, and the processor's `-A`.
public final class NamedSettings {
  /// What the name of each of the processor's options starts with.
  public static final String PREFIX = "docspan.";

  private NamedSettings() {}

  /// Applies javac's `-A` options. They come in no order, so `config` goes first and the others
  /// follow as in the table.
  public static void applyProcessorOptions(
      Map<String, @Nullable String> all, OptionsBuilder options) throws OptionException {
    SortedMap<Option, String> given =
        new TreeMap<>(
            Comparator.comparing((Option option) -> option != Option.CONFIG)
                .thenComparing(option -> option));
    for (Map.Entry<String, @Nullable String> entry : all.entrySet()) {
      if (entry.getKey().startsWith(PREFIX)) {
        given.put(
            option(entry.getKey().substring(PREFIX.length()), "-A" + PREFIX),
            requireNonNullElse(entry.getValue(), ""));
      }
    }
    for (Map.Entry<Option, String> entry : given.entrySet()) {
      options.set(entry.getKey(), entry.getValue());
    }
  }

  /// Applies a properties file line by line. Its relative paths start at its own folder.
  static void applyFile(Path file, OptionsBuilder options) throws OptionException {
    String text = Options.read(file);
    checkBackslashes(file, text);
    List<Map.Entry<String, String>> lines = new ArrayList<>();
    try {
      new Properties() {
        private static final long serialVersionUID = 1;

        @Override
        public synchronized @Nullable Object put(Object key, Object value) {
          lines.add(Map.entry(key.toString(), value.toString().strip()));
          return null;
        }
      }.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new OptionException(
          "`" + file + "` is not a properties file: " + e.getMessage(),
          "write `\\` as `\\\\`, or use `/` in paths");
    }
    for (Map.Entry<String, String> line : lines) {
      try {
        Option option = option(line.getKey(), "");
        if (option == Option.CONFIG) {
          throw new OptionException(
              "`config` cannot stand in a config file", "give `config` once for each file");
        }
        // A file that was written on Windows also works elsewhere.
        String value =
            option.words() == Option.Words.PATH
                ? line.getValue().replace('\\', '/')
                : line.getValue();
        options.set(option, value, requireNonNull(file.toAbsolutePath().getParent()));
      } catch (OptionException e) {
        throw new OptionException("in " + file + ": " + e.fault(), e.help());
      }
    }
  }

  /// In a properties file a backslash starts an escape, so a Windows path would silently become
  /// another path.
  private static void checkBackslashes(Path file, String text) throws OptionException {
    for (String line :
        Splitter.onPattern("(?<!\\\\)\\n|(?<=\\\\\\\\)\\n").split(text.replaceAll("\\R", "\n"))) {
      Option option = Option.named(line.strip().replaceFirst("(?s)[\\s=:].*", ""));
      // A line may be continued where a value of a list ends.
      String plain =
          line.replaceAll("\\\\[\\\\ :=#!]|\\\\u\\p{XDigit}{4}|(?<=[\\s=:,;])\\\\\\R", "");
      if (option != null && option.words() == Option.Words.PATH && plain.contains("\\")) {
        throw new OptionException(
            "in "
                + file
                + ": the path of `"
                + option.key()
                + "` has a `\\`, which starts an escape in a properties file",
            "write `" + line.strip().lines().findFirst().orElse("").replaceAll("\\\\+", "/") + "`");
      }
    }
  }

  private static Option option(String key, String prefix) throws OptionException {
    Option option = Option.named(key);
    if (option == null) {
      String meant = Spelling.nearest(key, Option.keys());
      throw new OptionException(
          "there is no option called `" + prefix + key + "`",
          meant != null
              ? "did you mean `" + prefix + meant + "`?"
              : "the options are: " + String.join(", ", Option.keys()));
    }
    return option;
  }
}
