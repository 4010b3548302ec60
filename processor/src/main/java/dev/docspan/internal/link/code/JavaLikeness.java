package dev.docspan.internal.link.code;

import dev.docspan.internal.text.Lines;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/// Tells Java from the XML, SQL, grammars and plain text that a `<pre>{@code}` may also hold, as it
/// cannot name its language.
final class JavaLikeness {
  private static final Pattern SQL =
      Pattern.compile(
          "(?is)\\s*(select\\s.*\\bfrom|insert\\s+into|update\\s+\\S+\\s+set|delete\\s+from|(create|alter|drop)\\s+(table|index|view))\\b.*");

  // A stack trace, a grammar, or C++.
  private static final Pattern OTHER =
      Pattern.compile("(?m)^\\s*at .*\\(\\w+\\.java:\\d+\\)|::=|^\\s*#include\\b|\\bstd::");

  // Names that may stand beside two others.
  private static final Pattern CONTEXTUAL =
      Pattern.compile(
          "exports|module|open|opens|permits|provides|record|requires|sealed|to|transitive|uses|when|with");

  private JavaLikeness() {}

  static boolean of(String text, ExampleTokens code) {
    Lines lines = new Lines(text);
    Set<Integer> withCode = new HashSet<>();
    Set<Integer> withWords = new HashSet<>();
    for (int at = 0; at < code.size(); at++) {
      int line = lines.at(code.range(at).start());
      if (code.isPair(at, "<", "/") || code.isPair(at, "/", ">") || code.isPair(at, "<", "!")) {
        return false;
      }
      if (isWord(code, at)
          && isWord(code, at + 1)
          && isWord(code, at + 2)
          && lines.at(code.range(at + 2).start()) == line) {
        withWords.add(line);
      } else if (isCode(code, at)) {
        withCode.add(line);
      }
    }
    withCode.removeAll(withWords);
    return !withCode.isEmpty()
        && withCode.size() >= withWords.size()
        && !SQL.matcher(text).matches()
        && !OTHER.matcher(text).find();
  }

  private static boolean isWord(ExampleTokens code, int at) {
    return code.isName(at) && !code.is(at - 1, "@") && !CONTEXTUAL.matcher(code.text(at)).matches();
  }

  /// A call, type arguments, a type's member, an annotation, or the end of a statement.
  private static boolean isCode(ExampleTokens code, int at) {
    String word = code.text(at);
    boolean type = code.isName(at) && Character.isUpperCase(word.charAt(0));
    return code.isAny(at, ";", "new", "class", "interface", "enum", "instanceof")
        || (code.isName(at) && code.isPair(at, word, "("))
        || (type
            && (code.isPair(at, word, "<")
                || code.isPair(at + 1, ":", ":")
                || code.is(at - 1, "@")))
        || (type
            && code.isPair(at, word, ".")
            && code.isName(at + 2)
            && code.isPair(at + 1, ".", code.text(at + 2)))
        || (type && code.isName(at + 1) && code.is(at + 2, "="));
  }
}
