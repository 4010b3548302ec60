package dev.docspan.internal.lookup.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// A search by type: `List<T>, int -> T`.
record TypeQuery(List<Written> parameters, @Nullable Written result) {
  /// A type as a query spells it. An array is `[]` with one argument.
  record Written(String name, List<Written> arguments) {}

  private static final int DEEPEST = 20;
  private static final int MOST_PARAMETERS = 6;
  private static final String WORD = "[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$]*+";
  private static final Pattern TOKEN =
      Pattern.compile("->|\\.\\.\\.|\\[\\s*]|" + WORD + "(?:\\." + WORD + ")*+|\\S");

  static boolean isOne(String query) {
    return hasArrow(query) || query.matches("(?s)[^(]*[,<].*");
  }

  /// Whether it has more of one than a comma or a `<` after a space, which a sentence may have too.
  static boolean isSurelyOne(String query) {
    return hasArrow(query) || query.matches("(?s)[^(]*[^(\\s]<.*");
  }

  /// Makes `List#size` of `List<E>#size`, which asks for a name.
  static String withPlainOwner(String query) {
    return hasArrow(query) ? query : query.replaceFirst("^([^<(]*)<[^(]*>(?=#|\\.\\p{L})", "$1");
  }

  private static boolean hasArrow(String query) {
    return query.contains("->") || query.contains("→");
  }

  /// What is left of a query without its type arguments, which may be unfinished: the name in
  /// `List<E>`. It is empty for a query with an arrow.
  static String withoutArguments(String query) {
    String name = query;
    for (String longer = ""; !name.equals(longer); name = name.replaceAll("<[^<>]*>", "")) {
      longer = name;
    }
    return hasArrow(query) ? "" : name.replaceFirst("<[^>]*$", "").strip();
  }

  static TypeQuery parse(String query) throws WrongQuery {
    String plain = query.replaceFirst("→", "->").replaceFirst("^\\s*\\((.*)\\)\\s*->", "$1 ->");
    return new Parser(TOKEN.matcher(plain).results().map(MatchResult::group).toList()).query();
  }

  private static final class Parser {
    private final List<String> tokens;
    private int at;

    Parser(List<String> tokens) {
      this.tokens = tokens;
    }

    TypeQuery query() throws WrongQuery {
      List<Written> parameters = next().equals("->") ? List.of() : list(0);
      boolean arrow = take("->");
      Written result = arrow && (at < tokens.size() || parameters.isEmpty()) ? type(0) : null;
      if (at < tokens.size()) {
        throw expected(arrow ? "the end" : "“,” or “->”");
      }
      if (parameters.size() > MOST_PARAMETERS) {
        throw new WrongQuery(
            "A search takes " + MOST_PARAMETERS + " parameters at most; leave some out.");
      }
      return new TypeQuery(parameters, result);
    }

    private List<Written> list(int depth) throws WrongQuery {
      List<Written> types = new ArrayList<>();
      do {
        types.add(type(depth));
      } while (take(","));
      return types;
    }

    private Written type(int depth) throws WrongQuery {
      if (!next().matches("[\\p{L}_$?].*")) {
        throw expected("a type");
      }
      String name = tokens.get(at++);
      if (depth < DEEPEST && name.equals("?") && (take("extends") || take("super"))) {
        return type(depth + 1);
      }
      Written written = new Written(name, List.of());
      if (depth < DEEPEST && take("<")) {
        written = new Written(name, list(depth + 1));
        if (!take(">")) {
          throw expected("“>”");
        }
      }
      int levels = depth;
      for (; next().matches("\\[\\s*]|\\.\\.\\."); at++, levels++) {
        written = new Written("[]", List.of(written));
      }
      if (levels >= DEEPEST) {
        throw new WrongQuery("A type may nest " + DEEPEST + " deep at most.");
      }
      return written;
    }

    private String next() {
      return at < tokens.size() ? tokens.get(at) : "";
    }

    private boolean take(String token) {
      boolean found = next().equals(token);
      at += found ? 1 : 0;
      return found;
    }

    private WrongQuery expected(String wanted) {
      return new WrongQuery(
          "Expected "
              + wanted
              + (at == 0 ? " at the start" : " after “" + tokens.get(at - 1) + "”")
              + (at < tokens.size() ? ", but found “" + tokens.get(at) + "”." : "."));
    }
  }
}
