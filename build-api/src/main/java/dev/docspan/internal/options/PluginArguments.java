package dev.docspan.internal.options;

import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Reads the words of `-Xplugin:"DocSpan …"`.
///
/// javac splits them at white space and honours no quotes, so a word without `=` continues the
/// title or path before it.
public final class PluginArguments {

  /// The first word, by which a build plugin asks that DocSpan's classes stay loaded.
  private static final String RESIDENT = "resident";

  /// The word after that, if javac has `-Werror`. A javac plugin cannot find that out by itself.
  private static final String WERROR = "werror";

  private static final String FLAG = "-Xplugin:DocSpan";
  private static final Pattern KEY = Pattern.compile("-{0,2}[A-Za-z][A-Za-z.-]*");

  private static final Pattern JOINED = Pattern.compile("[,;]([a-z]+)=");

  private static final Pattern OPEN_TAG = Pattern.compile("<[A-Za-z][^<>]*+$");

  private final List<Setting> settings = new ArrayList<>();
  private final List<String> value = new ArrayList<>();
  private @Nullable Option current;

  private PluginArguments() {}

  /// Whether an argument of javac is DocSpan's flag.
  public static boolean isFlag(String argument) {
    return argument.matches("(?s)" + FLAG + "(\\s.*)?");
  }

  /// The settings in such an argument.
  public static List<Setting> ofFlag(String argument) throws OptionException {
    String words = argument.substring(FLAG.length()).trim();
    return words.isEmpty() ? Collections.emptyList() : parse(words.split("\\s+", -1));
  }

  /// The flag that a build plugin gives javac.
  ///
  /// @param werror whether a warning fails the compile
  public static String flagOf(List<Setting> settings, boolean werror) {
    return settings.stream()
        .map(Setting::toString)
        .collect(
            Collectors.joining(
                " ", FLAG + " " + RESIDENT + (werror ? " " + WERROR : "") + " ", ""));
  }

  /// Whether a build plugin has written these words.
  public static boolean isFromBuildPlugin(String... words) {
    return words.length > 0 && words[0].equals(RESIDENT);
  }

  /// Whether a build plugin says in these words that a warning fails the compile.
  public static boolean saysWerror(String... words) {
    return isFromBuildPlugin(words) && words.length > 1 && words[1].equals(WERROR);
  }

  public static List<Setting> parse(String... words) throws OptionException {
    PluginArguments parser = new PluginArguments();
    for (int i = saysWerror(words) ? 2 : isFromBuildPlugin(words) ? 1 : 0; i < words.length; i++) {
      parser.accept(words[i], i + 1 < words.length ? words[i + 1] : null);
    }
    parser.finishOption();
    return parser.settings;
  }

  private void accept(String word, @Nullable String next) throws OptionException {
    int equals = word.indexOf('=');
    String key = equals < 0 ? word : word.substring(0, equals);
    String bare = key.replaceFirst("^-+(Adocspan\\.)?", "");
    boolean continues =
        current != null
            && current.kind() != Option.Kind.WORD
            && current.kind() != Option.Kind.NAMES;
    if (current == Option.FOOTER && (isInHtmlTag() || equals < 0 || !isName(key))) {
      // HTML has words such as `href=` and `title=` of its own.
      value.add(word);
    } else if (!bare.equals(key) && KEY.matcher(key).matches() && (!continues || isName(bare))) {
      String given = equals >= 0 ? word.substring(equals + 1) : next;
      throw new OptionException(
          "`" + key + "` is not how a plugin's option is spelled", spelling(bare, given));
    } else if (equals >= 0 && KEY.matcher(key).matches()) {
      finishOption();
      current = Option.named(key);
      if (current == null) {
        throw unknown(key, word.substring(equals + 1));
      }
      value.add(word.substring(equals + 1));
    } else if (continues) {
      value.add(word);
    } else {
      throw stray(word, next);
    }
  }

  private boolean isInHtmlTag() {
    return OPEN_TAG.matcher(String.join(" ", value)).find();
  }

  private void finishOption() throws OptionException {
    if (current == null) {
      return;
    }
    String last = value.get(value.size() - 1);
    Matcher joined = JOINED.matcher(last);
    if (joined.find() && isName(joined.group(1))) {
      throw new OptionException(
          "`" + current.key() + "` and `" + joined.group(1) + "` run together",
          "put a space between options, not `" + last.charAt(joined.start()) + "`");
    }
    if (current.hasPaths() && value.size() > 1 && isName(last)) {
      throw new OptionException(
          "the path `"
              + String.join(" ", value)
              + "` ends in the name of an option, `"
              + last
              + "`",
          spelling(last, null) + "\nhelp: if it is part of the path, end the path with `/`");
    }
    settings.add(new Setting(current, unquote(String.join(" ", value).trim())));
    value.clear();
  }

  private static String unquote(String text) {
    boolean quoted =
        text.length() > 1
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.indexOf(text.charAt(0), 1) == text.length() - 1;
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private OptionException stray(String word, @Nullable String next) {
    if (isName(word)) {
      return new OptionException("`" + word + "` has no value", spelling(word, next));
    }
    String fault = "`" + word + "` is not of the form name=value";
    if (current == null) {
      return new OptionException(
          fault,
          word.equals("help") || Spelling.nearest(word, Option.keys()) != null
              ? spelling(word, next)
              : "to choose the site's folder, write `out=" + word + "`");
    }
    String before = value.get(0);
    String joint =
        before.isEmpty() || before.endsWith(",") ? "" : current.usage().contains(",") ? "," : null;
    return new OptionException(
        fault,
        joint != null
            ? "leave out the space: `" + current.key() + "=" + before + joint + word + "`"
            : "`" + current.usage() + "` takes one word");
  }

  private static OptionException unknown(String key, String given) {
    return new OptionException("there is no option called `" + key + "`", spelling(key, given));
  }

  private static boolean isName(String word) {
    return Option.named(word) != null;
  }

  /// Advice on how to write the option that `key` is, or is close to.
  private static String spelling(String key, @Nullable String given) {
    String name =
        key.matches("d|dir|output|outdir|destination")
            ? "out"
            : key.matches("name|doctitle|windowtitle")
                ? "title"
                : isName(key) ? key : Spelling.nearest(key, Option.keys());
    Option option = name == null ? null : Option.named(name);
    if (option == null) {
      return "the options are: " + String.join(", ", Option.keys());
    }
    boolean usable =
        given != null
            && (option.choices().isEmpty() || option.choices().contains(given))
            && !given.isEmpty()
            && !given.contains("=")
            && !given.startsWith("-");
    return "write `" + (usable ? option.key() + "=" + given : option.usage()) + "`";
  }
}
