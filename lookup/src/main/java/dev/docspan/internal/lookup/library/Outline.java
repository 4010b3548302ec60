package dev.docspan.internal.lookup.library;

import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/// What the lexer alone tells of a Java file. That is far cheaper than its model.
///
/// @param types the names of its top-level and member types, such as `Map.Entry`
/// @param declarations a hash of all that can change the meaning of another file: its tokens
///     outside comments and bodies, and the imports that those use
public record Outline(String packageName, List<String> types, long declarations) {
  static Outline of(String text) {
    Tokens tokens = JavaLexer.lex(text);
    String packageName = "";
    List<String> types = new ArrayList<>();
    List<String> imports = new ArrayList<>();
    Set<String> words = new HashSet<>();
    Digest hash = new Digest();
    Deque<String> around = new ArrayDeque<>();
    // The type whose body the next brace opens.
    String opening = null;
    int parentheses = 0;
    for (int at = tokens.next(-1); at < tokens.size(); at = tokens.next(at)) {
      if (around.isEmpty() && (tokens.is(at, "package") || tokens.is(at, "import"))) {
        boolean isImport = tokens.is(at, "import");
        StringBuilder name = new StringBuilder();
        for (at = tokens.next(at);
            at < tokens.size() && !tokens.is(at, ";");
            at = tokens.next(at)) {
          name.append(tokens.text(at));
        }
        packageName = isImport ? packageName : name.toString();
        imports.addAll(isImport ? List.of(name.toString()) : List.of());
        continue;
      }
      parentheses += tokens.is(at, "(") ? 1 : tokens.is(at, ")") ? -1 : 0;
      if (startsType(tokens, at)) {
        opening = (around.isEmpty() ? "" : around.peek() + ".") + tokens.text(tokens.next(at));
        types.add(opening);
      } else if (tokens.is(at, "{") && opening != null && parentheses == 0) {
        around.push(opening);
        opening = null;
      } else if (tokens.is(at, "{")) {
        at = endOfBlock(tokens, at);
        continue;
      } else if (tokens.is(at, "}")) {
        around.poll();
      }
      hash.add(tokens.text(at));
      words.add(tokens.text(at));
    }
    imports.stream()
        .filter(
            name -> name.endsWith("*") || words.contains(name.substring(name.lastIndexOf('.') + 1)))
        .forEach(hash::add);
    return new Outline(packageName, types, hash.add(packageName).value());
  }

  private static boolean startsType(Tokens tokens, int at) {
    int name = tokens.next(at);
    if (!tokens.is(name, TokenKind.IDENTIFIER)) {
      return false;
    }
    return tokens.is(at, "record")
        ? tokens.is(tokens.next(name), "(") || tokens.is(tokens.next(name), "<")
        : tokens.is(at, "class") || tokens.is(at, "interface") || tokens.is(at, "enum");
  }

  private static int endOfBlock(Tokens tokens, int start) {
    int depth = 0;
    int at = start;
    for (; at < tokens.size(); at = tokens.next(at)) {
      depth += tokens.is(at, "{") ? 1 : tokens.is(at, "}") ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    return at;
  }
}
