package dev.docspan.internal.link.code;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// Finds what the names in a block of Java mean. Most blocks are fragments that no compiler takes,
/// so this walks the tokens, passes over what it does not know, and never guesses.
public final class ExampleNames {
  // Far deeper than any example, and far from the end of the stack.
  private static final int DEEPEST = 60;

  private final ExampleTokens code;
  private final ExampleScope scope;
  private final ExampleTypes types;
  private final ExampleExpressions expressions;
  private final Map<Integer, Target> targets = new TreeMap<>();
  private int depth;

  private ExampleNames(String text, FileScope file, @Nullable Entity place) {
    code = new ExampleTokens(text);
    scope = new ExampleScope(code, file, place);
    types = new ExampleTypes(code, scope, targets::put);
    expressions = new ExampleExpressions(code, scope, types, targets::put, this::walk);
  }

  /// The names that have docs somewhere, in order.
  public static ImmutableList<Comment.Name> in(
      Node.CodeBlock block, FileScope file, @Nullable Entity place) {
    ExampleNames names = new ExampleNames(block.text(), file, place);
    if (block.origin() == Node.Origin.PRE && !JavaLikeness.of(block.text(), names.code)) {
      return ImmutableList.of();
    }
    try {
      names.walk(0, names.code.size(), ValueType.UNKNOWN);
    } catch (StackOverflowError e) {
      // Casts of casts, and types in types, have no limit of their own.
      return ImmutableList.of();
    }
    return names.targets.entrySet().stream()
        .filter(name -> name.getValue().docPath() != null)
        .map(name -> new Comment.Name(names.code.range(name.getKey()), name.getValue()))
        .collect(toImmutableList());
  }

  private ValueType walk(int from, int to, ValueType expected) {
    ValueType whole = ValueType.UNKNOWN;
    depth++;
    for (int at = from; at < to && depth < DEEPEST; ) {
      int next = construct(at, to, at == from ? expected : ValueType.UNKNOWN);
      if (next < 0) {
        ExampleExpressions.Read read = expressions.chain(at);
        whole = at == from && read.end() == to && !read.isType() ? read.type() : whole;
        next = read.end();
      }
      at = Math.max(at + 1, next);
    }
    depth--;
    return whole;
  }

  /// Reads what is no expression, and returns the token after it; -1 if there is no such thing.
  private int construct(int at, int to, ValueType expected) {
    String word = code.text(at);
    if (word.equals("package")) {
      return code.find(at, to, ";");
    }
    if (word.equals("import")) {
      return imported(at + (code.is(at + 1, "static") ? 2 : 1));
    }
    if (code.isAny(at, "break", "continue") && code.isName(at + 1)) {
      return at + 2;
    }
    if (isLabel(at)) {
      return at + 2;
    }
    if (word.equals("case")) {
      // Which enum a label is of depends on the switch.
      int end = types.end(at + 1);
      return end > 0 && code.isName(end) ? at + 1 : code.find(at, to, ":", "-", ";") + 1;
    }
    if (code.isAny(at, "class", "interface", "enum", "record")
        && code.isName(at + 1)
        && !code.is(at - 1, ".")) {
      return classDeclaration(at, to);
    }
    if (word.equals("@") && code.isName(at + 1)) {
      return types.read(at + 1).end();
    }
    if (word.equals("<")
        && types.argumentsEnd(at) > 0
        && (startsStatement(at)
            || code.isAny(
                at - 1,
                "public",
                "protected",
                "private",
                "static",
                "final",
                "abstract",
                "default",
                "Override"))) {
      return typeParameters(at);
    }
    return expressions.isLambda(at) ? lambda(at, to, expected) : declaration(at, to);
  }

  private boolean isLabel(int at) {
    return code.isName(at)
        && code.is(at + 1, ":")
        && !code.isPair(at + 1, ":", ":")
        && (startsStatement(at) || code.is(at - 1, "else"));
  }

  private boolean startsStatement(int at) {
    return code.isAny(at - 1, "", "{", "}", ";", ExampleTokens.GAP);
  }

  /// A name in an import is always whole, whatever the block calls its variables.
  private int imported(int from) {
    ExampleTypes.Written top = types.readName(from);
    return top.type().isUnknown() ? Math.max(from, types.end(from)) : expressions.chain(from).end();
  }

  private int typeParameters(int open) {
    int end = types.argumentsEnd(open);
    int nesting = 0;
    for (int at = open; at < end; at++) {
      nesting += code.is(at, "<") ? 1 : code.is(at, ">") ? -1 : 0;
      if (nesting == 1 && (at == open || code.is(at, ","))) {
        scope.declareType(code.text(at + 1));
      }
    }
    var unused = types.readArguments(open);
    return end;
  }

  private int classDeclaration(int keyword, int to) {
    int at = types.argumentsEnd(keyword + 2) > 0 ? typeParameters(keyword + 2) : keyword + 2;
    if (code.is(at, "(")) {
      walk(at + 1, code.closer(at), ValueType.UNKNOWN);
      at = code.closer(at) + 1;
    }
    List<ValueType> supertypes = new ArrayList<>();
    boolean permits = false;
    while (at < to
        && code.isAny(at, "extends", "implements", "permits", ",")
        && types.end(at + 1) > 0) {
      permits |= code.is(at, "permits");
      ExampleTypes.Written written = types.read(at + 1);
      if (!permits) {
        supertypes.add(written.type());
      }
      at = written.end();
    }
    if (!code.is(at, "{")) {
      return at;
    }
    int close = code.closer(at);
    if (code.is(keyword, "enum")) {
      for (int constant = at + 1, end = code.find(constant, close, ";");
          constant < end;
          constant = code.find(constant, end, ",") + 1) {
        scope.declare(code.text(constant), ValueType.UNKNOWN, code.size());
      }
    }
    scope.classes.push(supertypes);
    walk(at + 1, close, ValueType.UNKNOWN);
    scope.classes.pop();
    return close + 1;
  }

  private int lambda(int at, int to, ValueType expected) {
    boolean listed = code.is(at, "(");
    int close = listed ? code.closer(at) : at;
    int until = code.find(close + 1, to, ";");
    List<Integer> names = new ArrayList<>();
    for (int name = listed ? at + 1 : at;
        name < (listed ? close : at + 1);
        name = code.find(name, close, ",") + 1) {
      names.add(name);
    }
    if (names.stream().allMatch(name -> !listed || code.is(name + 1, ",") || name + 1 == close)) {
      List<ValueType> known = MemberTypes.lambdaParameters(expected, names.size());
      for (int i = 0; i < names.size(); i++) {
        scope.declare(
            code.text(names.get(i)), known.isEmpty() ? ValueType.UNKNOWN : known.get(i), until);
      }
    } else {
      walk(at + 1, close, ValueType.UNKNOWN);
    }
    return close + 3;
  }

  /// A type and then a name declare a variable or a method.
  private int declaration(int from, int to) {
    int end = code.is(from - 1, ".") || code.is(from, "yield") ? -1 : types.end(from);
    boolean varargs = end > 0 && code.isPair(end, ".", ".");
    int name = varargs ? end + 3 : end;
    if (end < 0
        || !code.isName(name)
        || !(code.isAny(name + 1, "=", ";", ",", ":", "(", ")", "[", "")
            || code.is(from - 1, "instanceof")
            || code.is(from - 1, "case"))) {
      return -1;
    }
    ValueType type = code.is(from, "var") ? ValueType.UNKNOWN : types.read(from).type();
    if (code.is(name + 1, "(")) {
      return name + 1;
    }
    // In `catch (A | B e)` and `int a[]`, the type is not the one before the name.
    type =
        code.is(from - 1, "|") || code.is(name + 1, "[")
            ? ValueType.UNKNOWN
            : type.withDimensions(type.dimensions() + (varargs ? 1 : 0));
    int next = name + 1;
    if (code.is(next, "=") && (code.is(from, "var") || expressions.isLambda(next + 1))) {
      next = code.find(next, to, ";");
      ValueType value = walk(name + 2, next, type);
      type = code.is(from, "var") && !value.equals(Call.FUNCTION) ? value : type;
    }
    int keyword = patternKeyword(from);
    if (keyword < 0) {
      scope.declare(code.text(name), type, scopeEnd(name));
    } else if (code.is(keyword, "case")) {
      scope.declare(
          code.text(name), type, code.find(keyword + 1, blockEnd(name), "case", "default"));
    } else if (scope.hasVariable(code.text(name), name)) {
      // Which of the two a name means depends on where the pattern is sure to have matched.
      scope.declare(code.text(name), ValueType.UNKNOWN, blockEnd(name));
    } else {
      scope.declare(code.text(name), type, scopeEnd(name));
    }
    return next;
  }

  /// The `instanceof` or `case` of the pattern in which a type starts at `from`; else -1.
  private int patternKeyword(int from) {
    int before = from - (code.is(from - 1, "final") ? 2 : 1);
    if (code.is(before, "instanceof") || code.is(before, "case")) {
      return before;
    }
    int open = code.bracketAround(from);
    if (!code.is(open, "(") || !code.isName(open - 1)) {
      return -1;
    }
    int record = open - 1;
    while (code.is(record - 1, ".") && code.isName(record - 2)) {
      record -= 2;
    }
    return patternKeyword(record);
  }

  private int blockEnd(int at) {
    int open = code.bracketAround(at);
    while (open >= 0 && !code.is(open, "{")) {
      open = code.bracketAround(open);
    }
    return open < 0 ? code.size() : code.closer(open);
  }

  /// A variable in parentheses lives until the end of the block or the statement after them.
  private int scopeEnd(int name) {
    int open = code.bracketAround(name);
    if (open < 0 || !code.is(open, "(")) {
      return open < 0 ? code.size() : code.closer(open);
    }
    int outer = code.bracketAround(open);
    int limit = outer < 0 ? code.size() : code.closer(outer);
    int end = code.find(code.closer(open) + 1, limit, "{", ";");
    return code.is(end, "{") ? code.closer(end) : end;
  }
}
