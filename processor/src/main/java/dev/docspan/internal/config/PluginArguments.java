package dev.docspan.internal.config;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Reads the words of `-Xplugin:"DocSpan …"`.
///
/// javac splits them at white space and honours no quotes, so a word without `=` continues the
/// title or path before it.
public final class PluginArguments {

  private static final Pattern KEY = Pattern.compile("-{0,2}[A-Za-z][A-Za-z.-]*");

  private static final Pattern JOINED = Pattern.compile("[,;]([a-z]+)=");

  private static final Pattern OPEN_TAG = Pattern.compile("<[A-Za-z][^<>]*+$");

  private final OptionsBuilder options;
  private final List<String> value = new ArrayList<>();
  private @Nullable Option current;

  private PluginArguments(OptionsBuilder options) {
    this.options = options;
  }

  public static void apply(OptionsBuilder options, String... words) throws OptionException {
    PluginArguments parser = new PluginArguments(options);
    for (int i = 0; i < words.length; i++) {
      parser.accept(words[i], i + 1 < words.length ? words[i + 1] : null);
    }
    parser.finishOption();
  }

  private void accept(String word, @Nullable String next) throws OptionException {
    int equals = word.indexOf('=');
    String key = equals < 0 ? word : word.substring(0, equals);
    String bare = key.replaceFirst("^-+(Adocspan\\.)?", "");
    boolean continues = current != null && current.words() != Option.Words.ONE;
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
    if (current.words() == Option.Words.PATH && value.size() > 1 && isName(last)) {
      throw new OptionException(
          "the path `"
              + String.join(" ", value)
              + "` ends in the name of an option, `"
              + last
              + "`",
          spelling(last, null) + "\nhelp: if it is part of the path, end the path with `/`");
    }
    options.set(current, unquote(String.join(" ", value).strip()));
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
    Option option =
        Option.named(
            switch (key) {
              case "d", "dir", "output", "outdir", "destination" -> "out";
              case "name", "doctitle", "windowtitle" -> "title";
              default ->
                  isName(key) ? key : requireNonNullElse(Spelling.nearest(key, Option.keys()), key);
            });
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
