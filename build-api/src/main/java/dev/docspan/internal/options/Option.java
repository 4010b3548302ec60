package dev.docspan.internal.options;

import dev.docspan.internal.text.Spelling;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The table of options. The javac plugin, the processor, the command line, config files and both
/// build plugins derive all that they know of an option from its row. `docs/options.md` is checked
/// against it.
public enum Option {
  OUT("DIR", Kind.FOLDER, Repeats.LAST_WINS, Effect.RUN, "The site's folder."),
  TITLE("TEXT", Kind.TEXT, Repeats.LAST_WINS, Effect.PAGES, "The site's name."),
  VERSION("TEXT", Kind.TEXT, Repeats.LAST_WINS, Effect.LINTS, "Shown under the title."),
  DESCRIPTION(
      "TEXT", Kind.TEXT, Repeats.LAST_WINS, Effect.PAGES, "What the library is, in a sentence."),
  ARTIFACT(
      "GROUP:NAME:VERSION",
      Kind.TEXT,
      Repeats.LAST_WINS,
      Effect.PAGES,
      "The coordinates under which these sources are published."),
  LOGO("FILE", Kind.FILE, Repeats.LAST_WINS, Effect.PAGES, "An image for the sidebar."),
  FOOTER("HTML", Kind.TEXT, Repeats.LAST_WINS, Effect.PAGES, "A line under every page."),
  CSS("FILE", Kind.FILE, Repeats.LAST_WINS, Effect.PAGES, "A style sheet for every page."),
  SHOW(
      "public|protected|package|private",
      Kind.WORD,
      Repeats.LAST_WINS,
      Effect.LINTS,
      "The narrowest access that gets item docs."),
  EXCLUDE(
      "PATTERN,…",
      Kind.NAMES,
      Repeats.ADD_UP,
      Effect.LINTS,
      "Packages that get no item docs, such as *.internal."),
  HIDE(
      "PATTERN,…",
      Kind.NAMES,
      Repeats.ADD_UP,
      Effect.LINTS,
      "Types, and items with an annotation, that get no docs."),
  GROUP(
      "TITLE:PATTERN,…",
      Kind.TEXTS,
      Repeats.ADD_UP,
      Effect.PAGES,
      "A heading for packages or modules on the overview. Repeatable."),
  TAG(
      "NAME:TITLE",
      Kind.TEXTS,
      Repeats.ADD_UP,
      Effect.LINTS,
      "A block tag's title; without one, the tag is not shown. Repeatable."),
  LAYOUT(
      "modules|flat",
      Kind.WORD,
      Repeats.LAST_WINS,
      Effect.PAGES,
      "Whether a named module's pages lie in a folder of its name."),
  SOURCE("on|off", Kind.WORD, Repeats.LAST_WINS, Effect.MODELS, "Whether there are source pages."),
  MARKDOWN(
      "slashes|all", Kind.WORD, Repeats.LAST_WINS, Effect.MODELS, "Which comments are Markdown."),
  ALLOW("LINT,…", Kind.NAMES, Repeats.IN_ORDER, Effect.ONLY_LINTS, "Lints to switch off."),
  WARN("LINT,…", Kind.NAMES, Repeats.IN_ORDER, Effect.ONLY_LINTS, "Lints to make warnings."),
  DENY("LINT,…", Kind.NAMES, Repeats.IN_ORDER, Effect.ONLY_LINTS, "Lints to make errors."),
  LINK(
      "URL[,LIST_FILE]|JAR",
      Kind.FILES,
      Repeats.ADD_UP,
      Effect.PAGES,
      "A dependency's docs. Repeatable."),
  URL("URL", Kind.WORD, Repeats.LAST_WINS, Effect.PAGES, "Where this site is published."),
  REPOSITORY(
      "URL",
      Kind.WORD,
      Repeats.LAST_WINS,
      Effect.PAGES,
      "Where a file is on the web, with {path} and {line}."),
  BASELINE(
      "VERSION:JAR",
      Kind.FILES,
      Repeats.ADD_UP,
      Effect.LINTS,
      "An earlier release's binary jar. Repeatable."),
  TESTS(
      "on|off",
      Kind.WORD,
      Repeats.LAST_WINS,
      Effect.MODELS,
      "Whether test sources get source pages, and give usage examples."),
  GUIDES("DIR", Kind.FOLDER, Repeats.LAST_WINS, Effect.DOCUMENTS, "A folder of Markdown pages."),
  OVERVIEW(
      "FILE",
      Kind.FILE,
      Repeats.LAST_WINS,
      Effect.DOCUMENTS,
      "The front page's text, as HTML or Markdown."),
  SNIPPETS(
      "DIR,…",
      Kind.FOLDERS,
      Repeats.ADD_UP,
      Effect.ONLY_MODELS,
      "More folders that have the files of snippets."),
  MODULE(
      "FILE",
      Kind.FILE,
      Repeats.LAST_WINS,
      Effect.ONLY_MODELS,
      "The module-info.java of these sources, if javac does not compile it with them."),
  SOURCES(
      "KIND",
      Kind.WORD,
      Repeats.LAST_WINS,
      Effect.ONLY_MODELS,
      "What the sources are: main, test, or the release of a multi-release overlay."),
  JSON(
      "on|off",
      Kind.WORD,
      Repeats.LAST_WINS,
      Effect.PAGES,
      "Whether there are api.json, llms.txt and pages as Markdown."),
  TEMPLATES(
      "DIR",
      Kind.FOLDER,
      Repeats.LAST_WINS,
      Effect.PAGES,
      "Templates that override DocSpan's, and style sheets."),
  HTML(
      "on|off",
      Kind.WORD,
      Repeats.LAST_WINS,
      Effect.RUN,
      "off stores the models only, for a later merge."),
  CONFIG("FILE", Kind.FILE, Repeats.IN_ORDER, Effect.RUN, "These options as a properties file.");

  /// What a value is.
  public enum Kind {
    WORD,
    TEXT,
    FILE,
    FOLDER,
    /// Words, with commas between them.
    NAMES,
    /// Texts, with semicolons between them.
    TEXTS,
    /// Texts that each end in a file's path, with semicolons between them.
    FILES,
    /// Folders, with commas between them.
    FOLDERS
  }

  /// How the values of a repeated option combine.
  public enum Repeats {
    LAST_WINS,
    ADD_UP,
    /// Each applies in its turn, and may undo a part of an earlier one.
    IN_ORDER
  }

  /// What has to be made again when the option changes.
  public enum Effect {
    /// The models, and so the findings and the pages.
    MODELS,
    /// The models, from which any change to the findings and the pages then follows.
    ONLY_MODELS,
    /// The findings and the pages.
    LINTS,
    ONLY_LINTS,
    PAGES,
    /// The pages of the files that it names, which every run reads anew.
    DOCUMENTS,
    /// Nothing: it says how to run.
    RUN;

    public boolean onModels() {
      return this == MODELS || this == ONLY_MODELS;
    }

    public boolean onLints() {
      return this == MODELS || this == LINTS || this == ONLY_LINTS;
    }

    public boolean onPages() {
      return this == MODELS || this == LINTS || this == PAGES;
    }
  }

  /// What the names of the processor's options and of the build tools' properties start with.
  public static final String PREFIX = "docspan.";

  private final String label;
  private final Kind kind;
  private final Repeats repeats;
  private final Effect effect;
  private final String summary;

  Option(String label, Kind kind, Repeats repeats, Effect effect, String summary) {
    this.label = label;
    this.kind = kind;
    this.repeats = repeats;
    this.effect = effect;
    this.summary = summary;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /// What a value looks like, such as `on|off`.
  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  public Repeats repeats() {
    return repeats;
  }

  public Effect effect() {
    return effect;
  }

  public String summary() {
    return summary;
  }

  /// The option as a manual writes it, such as `source=on|off`.
  public String usage() {
    return key() + "=" + label;
  }

  /// Whether a value names a file or a folder.
  public boolean hasPaths() {
    return kind == Kind.FILE || kind == Kind.FOLDER || kind == Kind.FILES || kind == Kind.FOLDERS;
  }

  /// The values that the option allows, if it allows only a few.
  public List<String> choices() {
    return Character.isLowerCase(label.charAt(0))
        ? Arrays.asList(label.split("\\|", -1))
        : Collections.emptyList();
  }

  public static @Nullable Option named(String key) {
    return Stream.of(values()).filter(option -> option.key().equals(key)).findFirst().orElse(null);
  }

  /// The option of this name. `prefix` is what stood before the name, for a message.
  public static Option required(String key, String prefix) throws OptionException {
    Option option = named(key);
    if (option == null) {
      String meant = Spelling.nearest(key, keys());
      throw new OptionException(
          "there is no option called `" + prefix + key + "`",
          meant != null
              ? "did you mean `" + prefix + meant + "`?"
              : "the options are: " + String.join(", ", keys()));
    }
    return option;
  }

  static List<String> keys() {
    return Stream.of(values()).map(Option::key).collect(Collectors.toList());
  }
}
