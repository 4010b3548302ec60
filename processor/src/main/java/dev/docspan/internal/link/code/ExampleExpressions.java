package dev.docspan.internal.link.code;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.text.TokenKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/// Follows names, calls and chains through a block of Java, and links each name that is certain.
final class ExampleExpressions {
  private static final Pattern INT = Pattern.compile("[\\d_]+");
  private static final Pattern LONG = Pattern.compile("\\d[\\d_]*[lL]");
  private static final Pattern DOUBLE = Pattern.compile("\\d+\\.\\d+");

  /// What has been read up to the token `end`.
  ///
  /// @param isType whether it is the name of a type, rather than a value of it
  record Read(ValueType type, int end, boolean isType) {}

  /// Walks the tokens in `[from, to)`, and gives their type if they are one expression. `expected`
  /// is the type that it must have.
  interface Walk {
    ValueType over(int from, int to, ValueType expected);
  }

  private final ExampleTokens code;
  private final ExampleScope scope;
  private final ExampleTypes types;
  private final BiConsumer<Integer, Target> link;
  private final Walk walk;

  ExampleExpressions(
      ExampleTokens code,
      ExampleScope scope,
      ExampleTypes types,
      BiConsumer<Integer, Target> link,
      Walk walk) {
    this.code = code;
    this.scope = scope;
    this.types = types;
    this.link = link;
    this.walk = walk;
  }

  /// Reads the chain that starts at `from`, which is at least that token.
  Read chain(int from) {
    Read read = start(from);
    while (true) {
      int at = read.end;
      if (code.is(at, "[")) {
        walk.over(at + 1, code.closer(at), ValueType.UNKNOWN);
        int dimensions = read.type.dimensions() + (read.isType ? 1 : -1);
        read =
            new Read(
                dimensions < 0 ? ValueType.UNKNOWN : read.type.withDimensions(dimensions),
                code.closer(at) + 1,
                read.isType);
      } else if (code.isPair(at, ":", ":")) {
        return reference(read, at + 2);
      } else if (code.is(at, ".") && !code.isPair(at, ".", ".")) {
        read = select(read, at + 1);
      } else if (read.isType && types.argumentsEnd(at) > 0) {
        read =
            new Read(
                ValueType.of(read.type.entity(), types.readArguments(at)),
                types.argumentsEnd(at),
                true);
      } else {
        return read;
      }
    }
  }

  private Read start(int at) {
    String text = code.text(at);
    if (code.is(at, "new") && types.end(at + 1) > 0) {
      return creation(at + 1, types.read(at + 1));
    }
    if (code.is(at, "(")) {
      return parentheses(at);
    }
    if (code.is(at, "this") && code.is(at + 1, ".") && !code.is(at - 1, ".")) {
      return value(scope.documentedType(), at + 1);
    }
    if (code.isName(at) && !code.is(at - 1, ".")) {
      return name(at);
    }
    ValueType literal =
        text.startsWith("\"")
            ? javaLang("String")
            : text.startsWith("'")
                ? ValueType.named("char")
                : code.isAny(at, "true", "false")
                    ? ValueType.named("boolean")
                    : code.is(at, TokenKind.NUMBER) ? number(text) : ValueType.UNKNOWN;
    return value(literal, at + 1);
  }

  private static ValueType number(String text) {
    if (INT.matcher(text).matches()) {
      return ValueType.named("int");
    }
    if (LONG.matcher(text).matches()) {
      return ValueType.named("long");
    }
    return DOUBLE.matcher(text).matches() ? ValueType.named("double") : ValueType.UNKNOWN;
  }

  private Read parentheses(int open) {
    int close = code.closer(open);
    boolean operandFollows =
        code.isName(close + 1)
            || code.is(close + 1, "(")
            || code.is(close + 1, "new")
            || code.is(close + 1, "this")
            || code.is(close + 1, TokenKind.STRING);
    boolean afterKeyword =
        code.isAny(
            open - 1,
            "if",
            "while",
            "for",
            "switch",
            "catch",
            "try",
            "synchronized",
            "this",
            "super");
    if (types.end(open + 1) == close
        && operandFollows
        && !afterKeyword
        && scope.variable(code.text(open + 1), open) == null) {
      ValueType cast = types.read(open + 1).type();
      return value(
          cast,
          code.is(close + 1, "(") || code.isPair(close + 2, "-", ">")
              ? close + 1
              : chain(close + 1).end);
    }
    return value(walk.over(open + 1, close, ValueType.UNKNOWN), close + 1);
  }

  private Read name(int at) {
    String name = code.text(at);
    boolean call = code.is(at + 1, "(");
    ValueType variable = call ? null : scope.variable(name, at);
    if (variable != null) {
      return value(variable, at + 1);
    }
    List<ValueType> inherited = scope.inheritedFrom(name, call);
    for (ValueType supertype : inherited == null ? List.<ValueType>of() : inherited) {
      if (!members(supertype, at, false).isEmpty()) {
        return member(supertype, at, false, List.of());
      }
    }
    List<Entity> sources =
        inherited == null
            ? List.of()
            : scope.staticSources(name).stream()
                .filter(source -> !members(ValueType.of(source, List.of()), at, true).isEmpty())
                .distinct()
                .toList();
    if (call && inherited != null && sources.isEmpty() && hasOverload(scope.documentedType(), at)) {
      return member(scope.documentedType(), at, false, List.of());
    }
    // Of several, the overloads' arguments or the reader's context would have to decide.
    if (sources.size() == 1 || call) {
      return member(
          sources.size() == 1 ? ValueType.of(sources.get(0), List.of()) : ValueType.UNKNOWN,
          at,
          true,
          List.of());
    }
    ExampleTypes.Written type = types.readName(at);
    return new Read(type.type(), type.end(), !type.type().isUnknown());
  }

  /// Whether a type has a method for the call at `name`, by the number of its arguments.
  private boolean hasOverload(ValueType type, int name) {
    List<ValueType> arguments = Collections.nCopies(arguments(name + 1).size(), ValueType.UNKNOWN);
    return !new Call(members(type, name, false), arguments, this::box).candidates.isEmpty();
  }

  private Read select(Read receiver, int after) {
    List<ValueType> written =
        types.argumentsEnd(after) > 0 ? types.readArguments(after) : List.of();
    int name = Math.max(after, types.argumentsEnd(after));
    if (code.is(name, "class")) {
      return value(ValueType.of(javaLang("Class").entity(), List.of(box(receiver.type))), name + 1);
    }
    if (code.is(name, "new") && code.isName(name + 1)) {
      return creation(name + 1, types.readMember(receiver.type.entity(), name + 1));
    }
    if (!code.isName(name)) {
      return value(ValueType.UNKNOWN, code.isAny(name, "this", "super") ? name + 1 : name);
    }
    if (receiver.isType
        && !code.is(name + 1, "(")
        && members(receiver.type, name, false).isEmpty()) {
      Entity nested = types.member(receiver.type.entity(), name);
      return new Read(ValueType.of(nested, List.of()), name + 1, nested != null);
    }
    return member(receiver.type, name, false, written);
  }

  private Read member(ValueType receiver, int name, boolean onlyStatic, List<ValueType> written) {
    List<MemberTypes.Found> members = members(receiver, name, onlyStatic);
    if (code.is(name + 1, "(")) {
      return value(call(receiver, members, name, name + 1, written), code.closer(name + 1) + 1);
    }
    if (members.isEmpty()) {
      return value(ValueType.UNKNOWN, name + 1);
    }
    link(name, members.get(0), receiver);
    return value(members.get(0).typing().result().with(members.get(0).values()), name + 1);
  }

  private List<MemberTypes.Found> members(ValueType receiver, int name, boolean onlyStatic) {
    Predicate<ItemKind> wanted =
        code.is(name + 1, "(") ? kind -> kind == ItemKind.METHOD : ItemKind::isVariable;
    List<MemberTypes.Found> members =
        MemberTypes.named(receiver, code.text(name), wanted, javaLang("Object").entity());
    members.removeIf(member -> onlyStatic && !member.typing().isStatic());
    return members;
  }

  /// Links the name of a call, and walks its arguments: the lambdas last, as they need the
  /// overload.
  private ValueType call(
      ValueType receiver,
      List<MemberTypes.Found> overloads,
      int name,
      int open,
      List<ValueType> written) {
    List<Range> places = arguments(open);
    List<ValueType> arguments = new ArrayList<>();
    for (Range place : places) {
      arguments.add(
          isLambda(place.start())
              ? Call.FUNCTION
              : walk.over(place.start(), place.end(), ValueType.UNKNOWN));
    }
    Call call = new Call(overloads, arguments, this::box);
    if (!overloads.isEmpty()) {
      link(name, (call.candidates.size() == 1 ? call.candidates : overloads).get(0), receiver);
    }
    for (int i = 0; i < places.size(); i++) {
      if (isLambda(places.get(i).start())) {
        walk.over(places.get(i).start(), places.get(i).end(), call.expected(i, written));
      }
    }
    return call.result(written);
  }

  /// The tokens of each argument.
  private List<Range> arguments(int open) {
    List<Range> arguments = new ArrayList<>();
    int close = code.closer(open);
    int start = open + 1;
    for (int at = start; at < close; at++) {
      if (code.is(at, ",")) {
        arguments.add(new Range(start, at));
        start = at + 1;
      } else if (code.opens(at)) {
        at = code.closer(at);
      } else if (code.is(at - 1, ".")
          || (code.isName(at - 1) && Character.isUpperCase(code.text(at - 1).charAt(0)))) {
        at = Math.max(at, types.argumentsEnd(at) - 1);
      }
    }
    if (start < close) {
      arguments.add(new Range(start, close));
    }
    return arguments;
  }

  boolean isLambda(int at) {
    return code.isName(at)
        ? code.isPair(at + 1, "-", ">")
        : code.is(at, "(") && code.isPair(code.closer(at) + 1, "-", ">");
  }

  private Read creation(int from, ExampleTypes.Written created) {
    int at = created.end();
    if (!code.is(at, "(")) {
      int dimensions = created.type().dimensions();
      for (; code.is(at, "[") || code.is(at, "{"); at = code.closer(at) + 1) {
        dimensions += code.is(at, "[") ? 1 : 0;
        walk.over(at + 1, code.closer(at), ValueType.UNKNOWN);
      }
      return value(created.type().withDimensions(dimensions), at);
    }
    int name = code.find(from, at, "<") - 1;
    ValueType type = created.type();
    var unused =
        call(
            type,
            MemberTypes.named(type, MemberSymbol.CONSTRUCTOR, kind -> true, null),
            name,
            at,
            List.of());
    int body = code.closer(at) + 1;
    if (!code.is(body, "{")) {
      return value(type, body);
    }
    scope.classes.push(List.of(type));
    walk.over(body + 1, code.closer(body), ValueType.UNKNOWN);
    scope.classes.pop();
    // The body may override or hide any member, so the type is no longer the named one.
    return value(ValueType.UNKNOWN, code.closer(body) + 1);
  }

  private Read reference(Read receiver, int name) {
    List<MemberTypes.Found> methods =
        code.isName(name)
            ? MemberTypes.named(
                receiver.type,
                code.text(name),
                kind -> kind == ItemKind.METHOD,
                javaLang("Object").entity())
            : List.of();
    if (!methods.isEmpty()) {
      link(name, methods.get(0), receiver.type);
    }
    return value(Call.FUNCTION, name + 1);
  }

  private void link(int name, MemberTypes.Found found, ValueType receiver) {
    link.accept(name, found.member().targetFrom(requireNonNull(receiver.entity())));
  }

  private static Read value(ValueType type, int end) {
    return new Read(type, end, false);
  }

  private ValueType javaLang(String name) {
    return ValueType.of(scope.topLevelType("java.lang", name), List.of());
  }

  private ValueType box(ValueType type) {
    String name = type.name();
    return !ExampleTypes.isPrimitive(name) || type.dimensions() > 0
        ? type
        : javaLang(
            name.equals("int")
                ? "Integer"
                : name.equals("char")
                    ? "Character"
                    : Ascii.toUpperCase(name.substring(0, 1)) + name.substring(1));
  }
}
