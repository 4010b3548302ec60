package dev.docspan.internal.config;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// The table of options, for the plugin, the processor, the command line and a properties file.
/// `docs/options.md` is checked against it.
public enum Option {
  OUT("DIR", Words.PATH, "The site's folder."),
  TITLE("TEXT", Words.TEXT, "The site's name."),
  VERSION("TEXT", Words.TEXT, "Shown under the title."),
  LOGO("FILE", Words.PATH, "An image for the sidebar."),
  FOOTER("HTML", Words.TEXT, "A line under every page."),
  CSS("FILE", Words.PATH, "A style sheet for every page."),
  SHOW("public|protected|package|private", Words.ONE, "The narrowest access that gets item docs."),
  EXCLUDE("PATTERN,…", Words.ONE, "Packages that get no item docs, such as *.internal."),
  HIDE("PATTERN,…", Words.ONE, "Types, and items with an annotation, that get no docs."),
  GROUP(
      "TITLE:PATTERN,…",
      Words.TEXT,
      "A heading for packages or modules on the overview. Repeatable."),
  TAG(
      "NAME:TITLE",
      Words.TEXT,
      "A block tag's title; without one, the tag is not shown. Repeatable."),
  SOURCE("on|off", Words.ONE, "Whether there are source pages."),
  MARKDOWN("slashes|all", Words.ONE, "Which comments are Markdown."),
  ALLOW("LINT,…", Words.ONE, "Lints to switch off."),
  WARN("LINT,…", Words.ONE, "Lints to make warnings."),
  DENY("LINT,…", Words.ONE, "Lints to make errors."),
  LINK("URL[,LIST_FILE]|JAR", Words.PATH, "A dependency's docs. Repeatable."),
  URL("URL", Words.ONE, "Where this site is published."),
  REPOSITORY("URL", Words.ONE, "Where a file is on the web, with {path} and {line}."),
  BASELINE("VERSION:JAR", Words.PATH, "An earlier release's binary jar. Repeatable."),
  TESTS("on|off", Words.ONE, "Whether test sources get source pages, and give usage examples."),
  GUIDES("DIR", Words.PATH, "A folder of Markdown pages."),
  OVERVIEW("FILE", Words.PATH, "The front page's text, as HTML or Markdown."),
  SNIPPETS("DIR,…", Words.PATH, "More folders that have the files of snippets."),
  MODULE(
      "FILE",
      Words.PATH,
      "The module-info.java of these sources, if javac does not compile it with them."),
  SOURCES(
      "KIND",
      Words.ONE,
      "What the sources are: main, test, or the release of a multi-release overlay."),
  JSON("on|off", Words.ONE, "Whether there are api.json, llms.txt and pages as Markdown."),
  TEMPLATES("DIR", Words.PATH, "Templates that override DocSpan's, and style sheets."),
  HTML("on|off", Words.ONE, "off stores the models only, for a later merge."),
  CONFIG("FILE", Words.PATH, "These options as a properties file.");

  /// Whether a value may hold spaces, at which javac splits a plugin's arguments.
  enum Words {
    ONE,
    TEXT,
    PATH
  }

  private final String values;
  private final Words words;
  private final String summary;

  Option(String values, Words words, String summary) {
    this.values = values;
    this.words = words;
    this.summary = summary;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /// What a value looks like, such as `on|off`.
  public String label() {
    return values;
  }

  public String summary() {
    return summary;
  }

  /// The option as a manual writes it, such as `source=on|off`.
  public String usage() {
    return key() + "=" + values;
  }

  /// Whether a later value takes the place of an earlier one, rather than adding to it.
  public boolean isOneValue() {
    return !values.contains("…")
        && this != LINK
        && this != TAG
        && this != BASELINE
        && this != CONFIG;
  }

  Words words() {
    return words;
  }

  /// The values that the option allows, if it allows only a few.
  List<String> choices() {
    return Character.isLowerCase(values.charAt(0))
        ? Splitter.on('|').splitToList(values)
        : List.of();
  }

  static @Nullable Option named(String key) {
    return Iterables.find(Arrays.asList(values()), option -> option.key().equals(key), null);
  }

  static List<String> keys() {
    return Arrays.stream(values()).map(Option::key).toList();
  }
}
