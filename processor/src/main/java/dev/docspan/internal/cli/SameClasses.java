package dev.docspan.internal.cli;

import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/// Compares what javac takes from two versions of a source file: the tokens, and which comments
/// deprecate their items.
final class SameClasses {
  private static final Pattern DEPRECATED = Pattern.compile("(?m)^[\\s/*]*@deprecated\\b");

  private SameClasses() {}

  /// Whether javac makes the same classes of both texts, line numbers aside.
  static boolean comeFrom(String before, String after) {
    // Even in a comment, a backslash and a `u` start an escape, and a malformed one is an error.
    return before.split("\\\\u", -1).length == after.split("\\\\u", -1).length
        && of(before).equals(of(after));
  }

  private static List<String> of(String source) {
    Tokens tokens = JavaLexer.lex(source);
    List<String> read = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      if (!tokens.is(token, TokenKind.COMMENT)) {
        read.add(tokens.text(token));
      } else if (DEPRECATED.matcher(tokens.text(token)).find()) {
        read.add("@deprecated");
      }
    }
    return read;
  }
}
