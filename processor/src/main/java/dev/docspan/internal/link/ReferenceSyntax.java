package dev.docspan.internal.link;

import com.google.common.base.Splitter;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Parses references, and tells them from the prose and the URLs that may stand in their place.
public final class ReferenceSyntax {
  private static final Pattern FILE =
      Pattern.compile(
          ".*\\.(html?|md|txt|pdf|png|jpe?g|gif|svg|webp|xml|json|ya?ml|java|jar|zip|css|js|csv)(#.*)?");

  /// Thrown where the text stops being a reference.
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    final int offset;

    Malformed(String expected, int offset) {
      super(expected, null, false, false);
      this.offset = offset;
    }
  }

  private final String text;
  private int at;

  private ReferenceSyntax(String text) {
    this.text = text;
  }

  /// Whether text in brackets is meant as a name, even a faulty one, rather than as prose.
  public static boolean looksLikeName(String text) {
    int prefix = text.indexOf('@') + 1;
    if (prefix > 0
        && Disambiguator.withPrefix(text.substring(0, prefix)) == null
        && Spelling.nearest(text.substring(0, prefix), Disambiguator.prefixes()) == null) {
      return false;
    }
    String name = text.substring(prefix);
    int fragment = name.indexOf("##");
    String start = name.replaceFirst("^#+", "");
    if (start.isEmpty()
        || !Character.isJavaIdentifierStart(start.codePointAt(0))
        || name.endsWith(".")
        || (name.length() == 2 && name.endsWith("#"))
        || JavaLexer.isKeyword(name)) {
      return false;
    }
    if (name.contains("/") && !name.contains(".") && !name.endsWith("/")) {
      return false;
    }
    int depth = 0;
    for (int c : (fragment < 0 ? name : name.substring(0, fragment)).codePoints().toArray()) {
      depth += c == '(' || c == '<' ? 1 : c == ')' || c == '>' ? -1 : 0;
      if (depth < 0
          || (!Character.isJavaIdentifierPart(c)
              && (depth > 0 ? ".#(<>)[],?& \n" : ".#/>)[]").indexOf(c) < 0)) {
        return false;
      }
    }
    boolean subscript = name.contains("[") && !name.contains("[]");
    return !subscript
        && (depth == 0 || name.contains("("))
        && (fragment < 0 || !name.substring(fragment).contains(" "));
  }

  /// Whether a link's destination could be a name.
  public static boolean mayBeName(String destination) {
    return looksLikeName(destination)
        && destination.indexOf('(') == destination.lastIndexOf('(')
        && !FILE.matcher(destination).matches();
  }

  /// Whether a destination that could be a name could as well be a relative URL, so that it is no
  /// fault if no item has that name.
  public static boolean mayBeUrl(String destination) {
    if (destination.contains("(") || destination.contains("@") || destination.contains("##")) {
      return false;
    }
    String path = destination.substring(0, (destination + "#").indexOf('#'));
    if (path.contains("/") && !path.substring(0, path.indexOf('/')).contains(".")) {
      return true;
    }
    // A type's name starts with a capital; `LICENSE` and `README` are files.
    return Splitter.onPattern("[./]")
        .omitEmptyStrings()
        .splitToStream(path)
        .noneMatch(
            word ->
                Character.isUpperCase(word.charAt(0))
                    && !word.equals(word.toUpperCase(Locale.ROOT)));
  }

  static ParsedName parse(String text) throws Malformed {
    return new ReferenceSyntax(text).reference();
  }

  private ParsedName reference() throws Malformed {
    Disambiguator disambiguator = disambiguator();
    Word module = new Word("", at);
    List<Word> path = peek() == '#' ? List.of() : path();
    if (!path.isEmpty() && take("/")) {
      module = new Word(Word.join(path), module.offset());
      path = at == text.length() || peek() == '#' ? List.of() : path();
    }
    if (!path.isEmpty()) {
      typeArguments();
      dimensions();
    }
    if (take("##")) {
      if (at == text.length()) {
        throw new Malformed("an anchor's name", at);
      }
      return new ParsedName(disambiguator, module, path, null, null, text.substring(at));
    }
    Word member = take("#") ? word() : null;
    ParsedName.Parameters parameters = peek() == '(' ? parameters() : null;
    if (at < text.length()) {
      throw new Malformed("the end of the reference", at);
    }
    return new ParsedName(disambiguator, module, path, member, parameters, "");
  }

  private @Nullable Disambiguator disambiguator() throws Malformed {
    int end = 0;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    if (end == 0 || !text.startsWith("@", end)) {
      return null;
    }
    Disambiguator found = Disambiguator.withPrefix(text.substring(0, end + 1));
    if (found == null) {
      throw new Malformed("one of " + String.join(", ", Disambiguator.prefixes()), 0);
    }
    at = end + 1;
    return found;
  }

  private List<Word> path() throws Malformed {
    List<Word> words = new ArrayList<>();
    do {
      words.add(word());
    } while (!text.startsWith("...", at) && take("."));
    return words;
  }

  private Word word() throws Malformed {
    int start = at;
    if (at == text.length() || !Character.isJavaIdentifierStart(text.codePointAt(at))) {
      throw new Malformed("a name", at);
    }
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return new Word(text.substring(start, at), start);
  }

  private ParsedName.Parameters parameters() throws Malformed {
    int start = at++;
    List<ParsedName.Type> types = new ArrayList<>();
    skipSpace();
    while (!take(")")) {
      if (at == text.length() || (!types.isEmpty() && !take(","))) {
        throw new Malformed(types.isEmpty() ? "`)`" : "`,` or `)`", at);
      }
      skipSpace();
      List<Word> path = path();
      skipSpace();
      typeArguments();
      int dimensions = dimensions();
      if (Character.isJavaIdentifierStart(peek())) {
        // The parameter's name, which may carry brackets of its own.
        word();
        dimensions += dimensions();
      }
      types.add(new ParsedName.Type(path, dimensions));
    }
    return new ParsedName.Parameters(new Word(text.substring(start, at), start), types);
  }

  private void typeArguments() throws Malformed {
    for (int depth = 0; depth > 0 || peek() == '<'; at++) {
      if (at == text.length()) {
        throw new Malformed("`>`", at);
      }
      depth += peek() == '<' ? 1 : peek() == '>' ? -1 : 0;
    }
  }

  private int dimensions() {
    int count = 0;
    for (skipSpace(); take("[]") || take("..."); skipSpace()) {
      count++;
    }
    return count;
  }

  private void skipSpace() {
    while (Character.isWhitespace(peek())) {
      at++;
    }
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '!';
  }

  private boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }
}
