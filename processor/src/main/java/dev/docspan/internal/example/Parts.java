package dev.docspan.internal.example;

import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/// Splits an example into its [Part]s. javac's parser cannot, as no Java file may mix them.
///
/// Whatever is not recognised is a statement, so javac has the last word on it.
final class Parts {
  private static final Set<String> MODIFIERS =
      Set.of(
          "abstract",
          "final",
          "native",
          "non-sealed",
          "private",
          "protected",
          "public",
          "sealed",
          "static",
          "strictfp",
          "synchronized",
          "transient",
          "volatile");
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "double", "float", "int", "long", "short", "void");

  private final Tokens tokens;
  private final int limit;

  private Parts(Tokens tokens, int limit) {
    this.tokens = tokens;
    this.limit = limit;
  }

  static List<Part> of(Tokens tokens) {
    return new Parts(tokens, tokens.size()).after(-1);
  }

  /// The members of a type.
  static List<Part> inside(Tokens tokens, Part type) {
    Parts parts = new Parts(tokens, type.end() - 1);
    return parts.after(parts.bodyOf(type.name()));
  }

  /// Whether a member says `this`, other than in a class that it declares.
  static boolean usesThis(Tokens tokens, Part member) {
    Parts parts = new Parts(tokens, member.end());
    Set<Integer> bodies = new HashSet<>();
    for (int at = member.start();
        at < member.end();
        at = bodies.contains(at) ? parts.skip(at) : tokens.next(at)) {
      if (tokens.is(at, "this")) {
        return true;
      }
      int arguments = tokens.is(at, "new") ? parts.afterType(tokens.next(at)) : parts.limit;
      if (tokens.is(arguments, "(") && tokens.is(parts.skip(arguments), "{")) {
        bodies.add(parts.skip(arguments));
      } else if (parts.declaresType(at)) {
        bodies.add(parts.bodyOf(at));
      }
    }
    return false;
  }

  private int bodyOf(int type) {
    int open = type;
    while (open < limit && !tokens.is(open, "{")) {
      open = skip(open);
    }
    return open;
  }

  private List<Part> after(int token) {
    List<Part> parts = new ArrayList<>();
    for (int at = tokens.next(token);
        at < limit;
        at = tokens.next(parts.get(parts.size() - 1).end() - 1)) {
      parts.add(read(at));
    }
    return parts;
  }

  private Part read(int start) {
    int head = afterModifiers(start);
    if (tokens.is(head, "import") || tokens.is(head, "package")) {
      return new Part(
          tokens.is(head, "import") ? Part.Kind.IMPORT : Part.Kind.PACKAGE,
          start,
          head,
          -1,
          end(head, false));
    }
    int keyword = tokens.is(head, "@") ? tokens.next(head) : head;
    if (declaresType(keyword)) {
      return new Part(Part.Kind.TYPE, start, head, tokens.next(keyword), end(head, true));
    }
    int name = afterType(tokens.is(head, "<") ? afterArguments(head) : head);
    if (tokens.is(name, TokenKind.IDENTIFIER)) {
      int next = tokens.next(name);
      if (tokens.is(next, "(") && isAny(skip(next), "{", "throws")) {
        return new Part(Part.Kind.METHOD, start, head, name, end(head, true));
      }
      if (isAny(next, "=", ";", ",", "[")) {
        return new Part(Part.Kind.VARIABLE, start, head, name, end(head, false));
      }
    }
    return new Part(Part.Kind.STATEMENT, start, head, -1, end(start, true));
  }

  private boolean declaresType(int keyword) {
    int name = tokens.next(keyword);
    return tokens.is(name, TokenKind.IDENTIFIER)
        && (isAny(keyword, "class", "interface", "enum")
            || (tokens.is(keyword, "record") && isAny(tokens.next(name), "(", "<")));
  }

  private int afterModifiers(int from) {
    int at = from;
    while (at < limit) {
      if (tokens.is(at, "@") && !tokens.is(tokens.next(at), "interface")) {
        do {
          at = tokens.next(tokens.next(at));
        } while (tokens.is(at, "."));
        at = tokens.is(at, "(") ? skip(at) : at;
      } else if (MODIFIERS.contains(tokens.text(at))) {
        at = tokens.next(at);
      } else {
        break;
      }
    }
    return at;
  }

  /// The token after the type that starts at `from`; the limit if none does.
  private int afterType(int from) {
    if (from >= limit
        || !(tokens.is(from, TokenKind.IDENTIFIER) || PRIMITIVES.contains(tokens.text(from)))) {
      return limit;
    }
    int at = tokens.next(from);
    while (at < limit) {
      if (tokens.is(at, "<")) {
        at = afterArguments(at);
      } else if ((tokens.is(at, ".") && tokens.is(tokens.next(at), TokenKind.IDENTIFIER))
          || (tokens.is(at, "[") && tokens.is(tokens.next(at), "]"))) {
        at = tokens.next(tokens.next(at));
      } else {
        break;
      }
    }
    return at;
  }

  private int afterArguments(int open) {
    int depth = 0;
    for (int at = open; at < limit && !isAny(at, ";", "{", "(", "="); at = tokens.next(at)) {
      depth += tokens.is(at, "<") ? 1 : tokens.is(at, ">") ? -1 : 0;
      if (depth == 0) {
        return tokens.next(at);
      }
    }
    return limit;
  }

  /// The token after the next `;`, or with `orBlock` after the next block if that comes first.
  private int end(int from, boolean orBlock) {
    for (int at = from; at < limit; at = skip(at)) {
      if (tokens.is(at, ";") || (orBlock && tokens.is(at, "{"))) {
        return tokens.previous(skip(at)) + 1;
      }
    }
    return limit;
  }

  /// The token after this one, or after its closing bracket if it opens one.
  private int skip(int token) {
    int depth = 0;
    int at = token;
    do {
      depth += isAny(at, "(", "{", "[") ? 1 : isAny(at, ")", "}", "]") ? -1 : 0;
      at = tokens.next(at);
    } while (depth > 0 && at < limit);
    return Math.min(at, limit);
  }

  private boolean isAny(int token, String... words) {
    for (String word : words) {
      if (tokens.is(token, word)) {
        return true;
      }
    }
    return false;
  }
}
