package dev.docspan.internal.link.code;

import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/// Reads the types that are written in a block of Java.
final class ExampleTypes {
  /// A written type, and the token after it.
  record Written(ValueType type, int end) {}

  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "double", "float", "int", "long", "short");
  // Keeps a block of many `a < b` from taking quadratic time.
  private static final int LONGEST_ARGUMENTS = 200;

  private final ExampleTokens code;
  private final ExampleScope scope;
  private final BiConsumer<Integer, Target> link;

  ExampleTypes(ExampleTokens code, ExampleScope scope, BiConsumer<Integer, Target> link) {
    this.code = code;
    this.scope = scope;
    this.link = link;
  }

  static boolean isPrimitive(String word) {
    return PRIMITIVES.contains(word);
  }

  /// The token after what has the form of a type; -1 if there is none at `from`.
  int end(int from) {
    if (!code.isName(from) && !isPrimitive(code.text(from)) && !code.is(from, "void")) {
      return -1;
    }
    int at = from + 1;
    while (true) {
      at = Math.max(at, argumentsEnd(at));
      if (!code.is(at, ".") || !code.isName(at + 1)) {
        break;
      }
      at += 2;
    }
    while (code.is(at, "[") && code.is(at + 1, "]")) {
      at += 2;
    }
    return at;
  }

  /// The token after the type arguments that open at `open`; -1 if that `<` opens none.
  int argumentsEnd(int open) {
    int depth = 0;
    for (int at = open; code.is(open, "<") && at < open + LONGEST_ARGUMENTS; at++) {
      String text = code.text(at);
      depth += text.equals("<") ? 1 : text.equals(">") ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
      boolean sign = text.length() == 1 && "<>,.?[]@&".contains(text) && !code.isPair(at, "&", "&");
      if (!sign
          && !code.isName(at)
          && !isPrimitive(text)
          && !text.equals("extends")
          && !text.equals("super")) {
        break;
      }
    }
    return -1;
  }

  /// Reads and links a type, which [#end] has found at `from`.
  Written read(int from) {
    Written name =
        isPrimitive(code.text(from))
            ? new Written(ValueType.named(code.text(from)), from + 1)
            : readName(from);
    ValueType type = name.type;
    int at = name.end;
    int end = end(from);
    int dimensions = 0;
    while (at < end) {
      if (code.is(at, "<")) {
        type = ValueType.of(type.entity(), readArguments(at));
        at = argumentsEnd(at);
      } else if (code.is(at, ".")) {
        type = ValueType.of(member(type.entity(), at + 1), List.of());
        at += 2;
      } else {
        dimensions++;
        at += 2;
      }
    }
    return new Written(type.withDimensions(dimensions), Math.max(end, from + 1));
  }

  /// Reads and links a top-level type's name, which may have its package before it.
  Written readName(int from) {
    int at = from;
    Entity type = code.isName(at) ? scope.type(code.text(at)) : null;
    StringBuilder packageName = new StringBuilder(code.text(at));
    while (type == null
        && code.is(at + 1, ".")
        && code.isName(at + 2)
        && Character.isLowerCase(code.text(at).charAt(0))
        && at < from + LONGEST_ARGUMENTS) {
      at += 2;
      type =
          Character.isUpperCase(code.text(at).charAt(0))
              ? scope.topLevelType(packageName.toString(), code.text(at))
              : null;
      packageName.append('.').append(code.text(at));
    }
    if (type == null) {
      return new Written(ValueType.UNKNOWN, from + 1);
    }
    link.accept(at, type.target());
    return new Written(ValueType.of(type, List.of()), at + 1);
  }

  /// Reads and links a member type's simple name, and its type arguments.
  Written readMember(@Nullable Entity outer, int name) {
    int end = argumentsEnd(name + 1);
    return new Written(
        ValueType.of(member(outer, name), end > 0 ? readArguments(name + 1) : List.of()),
        Math.max(name + 1, end));
  }

  /// Links the member type that the token names; null if there is none.
  @Nullable Entity member(@Nullable Entity outer, int name) {
    Entity type = outer == null ? null : FileScope.memberType(outer, code.text(name));
    if (type != null) {
      link.accept(name, type.target());
    }
    return type;
  }

  /// Reads and links the type arguments that open at `open`.
  List<ValueType> readArguments(int open) {
    List<ValueType> arguments = new ArrayList<>();
    int close = argumentsEnd(open) - 1;
    ValueType argument = ValueType.UNKNOWN;
    for (int at = open + 1; at < close; ) {
      if (code.is(at, ",")) {
        arguments.add(argument);
        argument = ValueType.UNKNOWN;
        at++;
      } else if (end(at) > 0) {
        Written written = read(at);
        argument =
            code.is(at - 1, "@") ? argument : written.type.asLowerBound(code.is(at - 1, "super"));
        at = written.end;
      } else {
        at++;
      }
    }
    arguments.add(argument);
    return arguments;
  }
}
