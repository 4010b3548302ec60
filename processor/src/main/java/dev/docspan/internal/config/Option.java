package dev.docspan.internal.config;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// The table of options. `docs/options.md` is checked against it.
public enum Option {
  OUT("DIR", Words.PATH),
  TITLE("TEXT", Words.TEXT),
  VERSION("TEXT", Words.ONE),
  SHOW("public|protected|package|private", Words.ONE),
  EXCLUDE("PATTERN,…", Words.ONE),
  SOURCE("on|off", Words.ONE),
  MARKDOWN("slashes|all", Words.ONE),
  ALLOW("LINT,…", Words.ONE),
  WARN("LINT,…", Words.ONE),
  DENY("LINT,…", Words.ONE);

  /// Whether a value may hold spaces, at which javac splits a plugin's arguments.
  enum Words {
    ONE,
    TEXT,
    PATH
  }

  private final String values;
  private final Words words;

  Option(String values, Words words) {
    this.values = values;
    this.words = words;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /// The option as a manual writes it, such as `source=on|off`.
  public String usage() {
    return key() + "=" + values;
  }

  Words words() {
    return words;
  }

  /// The values that the option allows, if it allows only a few.
  List<String> choices() {
    return values.contains("|") ? Splitter.on('|').splitToList(values) : List.of();
  }

  static @Nullable Option named(String key) {
    for (Option option : values()) {
      if (option.key().equals(key)) {
        return option;
      }
    }
    return null;
  }

  static List<String> keys() {
    return Arrays.stream(values()).map(Option::key).toList();
  }
}
