package dev.docspan.internal.lookup.answer;

import dev.docspan.internal.lookup.search.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A name as someone has typed it.
///
/// @param words its parts, such as `java`, `util`, `List` and `add`
/// @param endsInMember whether a `#` or `::` says that the last word is a member
/// @param parameters the erased types in its parentheses; null if it has none
record Name(List<String> words, boolean endsInMember, @Nullable List<String> parameters) {
  /// The word that stands for a constructor, as in `ArrayList::new`.
  static final String NEW = "new";

  static Name parse(String typed) {
    String text = typed.strip().replaceAll("^[`'\"]+|[`'\";]+$", "").replace("<init>", NEW);
    boolean isNew = text.startsWith("new ");
    int open = text.indexOf('(');
    String path =
        Parameters.withoutTypeArguments(open < 0 ? text : text.substring(0, open), "")
            .replaceFirst("^(new |import (static )?|@)", "")
            .replaceFirst("\\.(java|class|html)(?=#|$)|(\\[]|\\.\\*)+$", "")
            // A module's name may stand before a qualified one.
            .replaceFirst("^[\\w]+\\.[\\w.]+/", "")
            .strip();
    List<String> words = new ArrayList<>(List.of(path.split("\\s*(?:#|::|[./\\s])\\s*", -1)));
    words.removeIf(String::isEmpty);
    if (isNew) {
      words.add(NEW);
    }
    return new Name(
        words,
        isNew || path.matches("(?s).*(#|::).+"),
        open < 0
            ? null
            : Parameters.erased(text.substring(open + 1).replaceFirst("(?s)\\)[^)]*$", "")));
  }

  String last() {
    return words.get(words.size() - 1);
  }

  List<String> beforeLast() {
    return words.subList(0, words.size() - 1);
  }

  /// Whether a qualified name ends in these words, or with a `$` in place of any dot.
  static boolean endsIn(String qualified, List<String> words, boolean anyCase) {
    String name = qualified.replace('$', '.');
    String tail = String.join(".", words).replace('$', '.');
    int start = name.length() - tail.length();
    return name.regionMatches(anyCase, start, tail, 0, tail.length())
        && (start == 0 || qualified.charAt(start - 1) == '.');
  }
}
