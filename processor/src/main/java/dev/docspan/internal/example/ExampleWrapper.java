package dev.docspan.internal.example;

import com.google.common.collect.Lists;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Makes a [Program] of an example.
///
/// One that has only types stays as it is. In any other, types, methods and fields become static
/// members of a class, and the statements its method.
public final class ExampleWrapper {
  /// The class that holds an example's members is called this, and a number.
  public static final String CLASS = "Example$";

  /// The method that holds an example's statements.
  public static final String METHOD = "example$";

  private static final Set<String> OF_FIELDS =
      Set.of("private", "protected", "public", "static", "transient", "volatile");

  private static final Set<String> OF_OBJECT = Set.of("clone", "equals", "hashCode", "toString");

  private final Tokens tokens;
  private final List<Part> parts;
  private final Program program;
  private final String prefix;
  private final int region;
  private Program.@Nullable Entry chosen;

  private ExampleWrapper(String code, String packageName, int regionLine) {
    this.tokens = JavaLexer.lex(code);
    this.parts = Parts.of(tokens);
    this.program = new Program(code);
    this.prefix = packageName.isEmpty() ? "" : packageName + ".";
    this.region =
        regionLine < 1 || regionLine > program.code().count()
            ? -1
            : tokens.from(program.code().end(regionLine));
  }

  /// Wraps `code` for the package `packageName`.
  ///
  /// @param number tells its class from those of other examples
  /// @param imports what it sees without importing it; those of one name in order of precedence
  /// @param regionLine where the region starts that a snippet shows of the code, or 0
  /// @param fields the variables that must become fields, by [Program#variableMissedIn]
  public static Program wrap(
      String code,
      String packageName,
      int number,
      List<Import> imports,
      int regionLine,
      Set<String> fields) {
    ExampleWrapper wrapping = new ExampleWrapper(code, packageName, regionLine);
    wrapping.program.add(packageName.isEmpty() ? "" : "package " + packageName + ";");
    wrapping.imports(imports);
    List<Part> body =
        wrapping.parts.stream()
            .filter(
                part ->
                    part.kind() != Part.Kind.IMPORT
                        && part.kind() != Part.Kind.PACKAGE
                        && !wrapping.tokens.is(part.start(), ";"))
            .toList();
    if (body.stream().allMatch(wrapping::canBeTopLevel)) {
      body.forEach(wrapping::copy);
      wrapping.findEntry(wrapping.prefix, body);
    } else {
      wrapping.enclose(CLASS + number, fields);
    }
    if (wrapping.chosen != null) {
      wrapping.program.enterAt(wrapping.chosen);
    }
    return wrapping.program;
  }

  /// An import is added only if the example uses its name, and does not itself supply it.
  private void imports(List<Import> imports) {
    Set<String> wanted = words(0, tokens.size());
    for (Part part : parts) {
      if (part.kind() == Part.Kind.IMPORT && !tokens.is(tokens.next(part.head()), "static")) {
        wanted.remove(tokens.text(Math.max(part.head(), part.end() - 2)));
      } else if (part.kind() == Part.Kind.TYPE) {
        wanted.remove(tokens.text(part.name()));
      }
    }
    for (Import imported : imports) {
      boolean applies =
          switch (imported.kind()) {
            case TYPE -> wanted.remove(imported.simpleName());
            case STATIC -> wanted.contains(imported.simpleName());
            default -> true;
          };
      if (applies) {
        program.add(imported);
      }
    }
    parts.stream().filter(part -> part.kind() == Part.Kind.IMPORT).forEach(this::copy);
  }

  private boolean canBeTopLevel(Part part) {
    return part.kind() == Part.Kind.TYPE
        && Collections.disjoint(modifiers(part), Set.of("private", "protected", "static"));
  }

  private void enclose(String className, Set<String> fields) {
    List<Part> members = new ArrayList<>();
    List<Part> statements = new ArrayList<>();
    Set<String> shared = new HashSet<>(fields);
    for (Part part : parts) {
      // A field that is made from a variable gets its value after that, among the statements.
      if (isMember(part) && canBeShared(part) && !Collections.disjoint(shared, used(part))) {
        shared.add(tokens.text(part.name()));
        statements.add(part);
      } else if (isMember(part)) {
        members.add(part);
      } else if (part.kind() != Part.Kind.IMPORT && part.kind() != Part.Kind.PACKAGE) {
        statements.add(part);
      }
    }
    program.add("class " + className + " {", 0);
    declare(members);
    List<Part> variables = statements.stream().filter(this::canBeShared).toList();
    List<Part> promoted =
        variables.stream().filter(part -> shared.contains(tokens.text(part.name()))).toList();
    for (Part variable : promoted) {
      program.add("static", tokens.start(variable.start()));
      copy(variable.head(), variable.name() + 1);
      program.add(";");
    }
    program.endMembers(variables.stream().map(part -> tokens.text(part.name())).toList());
    program.add("void " + METHOD + "() throws java.lang.Throwable {");
    for (Part statement : statements) {
      if (promoted.contains(statement)) {
        assign(statement);
      } else {
        copy(statement);
      }
    }
    // An example often ends in a call that is written as an expression.
    program.add(
        !statements.isEmpty()
                && tokens.is(tokens.previous(statements.get(statements.size() - 1).end()), ")")
            ? ";}}"
            : "}}");
    findEntry(prefix + className + "$", members);
    chooseMethod(prefix + className, members);
    // Also without statements, since the fields' initialisers are to run.
    program.enterAt(new Program.Entry(prefix + className, METHOD));
    Set<String> named = new HashSet<>();
    statements.forEach(statement -> named.addAll(words(statement.start(), statement.end())));
    if (chosen != null && named.contains(chosen.method())) {
      chosen = null;
    }
  }

  private void declare(List<Part> members) {
    boolean hasStatic =
        members.stream()
            .anyMatch(
                member ->
                    member.kind() == Part.Kind.METHOD && modifiers(member).contains("static"));
    for (Part member : members) {
      boolean needsInstance =
          member.kind() != Part.Kind.TYPE
              && ((!hasStatic && Parts.usesThis(tokens, member))
                  || (member.name() >= 0 && OF_OBJECT.contains(tokens.text(member.name()))));
      if (!modifiers(member).contains("static") && !needsInstance) {
        program.add("static", tokens.start(member.start()));
      }
      copy(member);
    }
  }

  private Set<String> used(Part variable) {
    return words(variable.name() + 1, variable.end());
  }

  private boolean isMember(Part part) {
    return switch (part.kind()) {
      case TYPE, METHOD -> true;
      case VARIABLE, STATEMENT ->
          !Collections.disjoint(modifiers(part), OF_FIELDS) || isConstant(part);
      case IMPORT, PACKAGE -> false;
    };
  }

  /// Such as `final int SIZE = 2 * 8;`, which must stay a constant for whatever uses it.
  private boolean isConstant(Part part) {
    return part.kind() == Part.Kind.VARIABLE
        && !tokens.is(part.head(), "var")
        && modifiers(part).contains("final")
        && tokens.is(tokens.next(part.name()), "=")
        && used(part).isEmpty();
  }

  /// Whether a variable can become a field, so that the example's methods and types see it.
  private boolean canBeShared(Part part) {
    if (part.kind() != Part.Kind.VARIABLE || tokens.is(part.head(), "var")) {
      return false;
    }
    for (int at = part.name(); at < part.end(); at++) {
      int afterName = tokens.next(tokens.next(at));
      if (tokens.is(at, ",") && (tokens.is(afterName, "=") || tokens.is(afterName, ";"))) {
        return false;
      }
    }
    return !tokens.is(tokens.next(part.name()), "[");
  }

  private void assign(Part variable) {
    int sign = tokens.next(variable.name());
    if (tokens.is(sign, "=")) {
      copy(variable.name(), sign + 1);
      if (tokens.is(tokens.next(sign), "{")) {
        program.add("new");
        copy(variable.head(), variable.name());
      }
      copy(sign + 1, variable.end());
    }
  }

  private void findEntry(String outer, List<Part> declared) {
    for (Part type : Lists.reverse(declared)) {
      if (type.kind() == Part.Kind.TYPE && (region < 0 || holdsRegion(type))) {
        List<Part> members = Parts.inside(tokens, type);
        findEntry(outer + tokens.text(type.name()) + "$", members);
        chooseMethod(outer + tokens.text(type.name()), members);
      }
    }
  }

  /// The method that holds the snippet's region, if it takes no arguments; else `main`.
  private void chooseMethod(String className, List<Part> members) {
    for (Part method : members) {
      if (method.kind() == Part.Kind.METHOD
          && holdsRegion(method)
          && tokens.is(tokens.next(tokens.next(method.name())), ")")) {
        chosen = new Program.Entry(className, tokens.text(method.name()));
        return;
      }
      if (method.kind() == Part.Kind.METHOD && tokens.is(method.name(), "main")) {
        chosen = new Program.Entry(className, "main");
      }
    }
  }

  private boolean holdsRegion(Part part) {
    return part.start() <= region && region < part.end();
  }

  private Set<String> modifiers(Part part) {
    return words(part.start(), Math.min(part.head(), part.end()));
  }

  private Set<String> words(int from, int to) {
    Set<String> words = new HashSet<>();
    for (int at = from; at < to; at++) {
      if (tokens.is(at, TokenKind.IDENTIFIER) || tokens.is(at, TokenKind.KEYWORD)) {
        words.add(tokens.text(at));
      }
    }
    return words;
  }

  private void copy(Part part) {
    copy(part.start(), part.end());
  }

  private void copy(int from, int to) {
    if (from < to) {
      program.copy(tokens.start(from), tokens.end(to - 1));
    }
  }
}
