package dev.docspan.internal.link.code;

import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.ItemKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// Finds the types that a block uses, but that the comment's file has no reason to import. A name
/// such as `Key` or `Graph` may as well be the example's own, so the way that it is used must bear
/// it out.
final class UnimportedTypes {
  // Those whose types every Java programmer knows by their simple names.
  private static final Pattern EVERYDAY =
      Pattern.compile(
          "java\\.(io|math|nio\\.(charset|file)|time|util(\\.(concurrent(\\..*)?|function|regex|stream))?)");

  private static final Pattern TWO_WORDS =
      Pattern.compile(".*\\p{Ll}\\p{Lu}.*|\\p{Lu}{2,}\\p{Ll}.*");

  private final ExampleTokens code;
  private final Scope scope;
  private final Map<String, Optional<Entity>> known = new HashMap<>();

  UnimportedTypes(ExampleTokens code, Scope scope) {
    this.code = code;
    this.scope = scope;
  }

  /// The one public type of the project or of `java.base` that fits all uses of a name; else null.
  @Nullable Entity named(String name) {
    return !Character.isUpperCase(name.charAt(0)) || name.length() < 3
        ? null
        : known.computeIfAbsent(name, this::find).orElse(null);
  }

  private Optional<Entity> find(String name) {
    List<Entity> types = scope.publicTypesCalled(name);
    int[] uses =
        IntStream.range(0, types.isEmpty() ? 0 : code.size())
            .filter(at -> code.is(at, name) && !code.is(at - 1, "."))
            .toArray();
    List<Entity> fitting =
        types.stream().filter(type -> IntStream.of(uses).allMatch(at -> fits(type, at))).toList();
    if (fitting.size() != 1) {
      return Optional.empty();
    }
    Entity type = fitting.get(0);
    boolean borneOut =
        IntStream.of(uses).anyMatch(at -> selects(at) || argumentCount(at) > 0)
            || TWO_WORDS.matcher(name).matches()
            || EVERYDAY.matcher(type.target().packageName()).matches();
    return borneOut ? Optional.of(type) : Optional.empty();
  }

  private boolean fits(Entity type, int at) {
    if (selects(at)) {
      String member = code.text(at + (code.is(at + 1, ".") ? 2 : 3));
      return type.searchOrder().stream()
          .flatMap(owner -> owner.members(member).stream())
          .anyMatch(
              found -> !code.is(at + 1, ".") || found.kind().isType() || found.typing().isStatic());
    }
    if (code.is(at - 1, "new") && !code.is(at + 1, "[") && type.kind() != ItemKind.RECORD) {
      int open = code.find(at, code.size(), "(");
      boolean extended = open < code.size() && code.is(code.closer(open) + 1, "{");
      if (type.kind() == ItemKind.ENUM || (!extended && type.typing().isAbstract())) {
        return false;
      }
    }
    int variables = type.typeParameters().size();
    // `new ArrayList<>()` and `List.class` need no arguments; else a raw type is likelier another.
    return code.isPair(at + 1, "<", ">")
        ? variables > 0
        : code.is(at + 1, ".") || code.isPair(at + 1, ":", ":") || argumentCount(at) == variables;
  }

  private boolean selects(int at) {
    return (code.is(at + 1, ".") && code.isName(at + 2))
        || (code.isPair(at + 1, ":", ":") && code.isName(at + 3));
  }

  private int argumentCount(int at) {
    int count = 0;
    int depth = 0;
    for (int next = at + 1;
        code.is(at + 1, "<") && next < code.size() && (next == at + 1 || depth > 0);
        next++) {
      depth += code.is(next, "<") ? 1 : code.is(next, ">") ? -1 : 0;
      count += depth == 1 && code.isAny(next, "<", ",") ? 1 : 0;
    }
    return count;
  }
}
