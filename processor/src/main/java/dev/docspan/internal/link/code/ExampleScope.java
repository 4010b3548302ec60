package dev.docspan.internal.link.code;

import com.google.common.collect.Iterables;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.ItemKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// What simple names mean in a block of Java: first what the block declares or imports, and then
/// what the comment's file has.
final class ExampleScope {
  /// @param classes how many class bodies are around its declaration
  private record Variable(ValueType type, int until, int classes) {}

  private final ExampleTokens code;
  private final FileScope file;
  private final FileScope imported;
  private final @Nullable Entity place;
  private final UnimportedTypes unimported;
  private final Set<String> ownTypes = new HashSet<>();
  // Whatever the block may declare anywhere, and which is therefore nothing from outside it.
  private final Set<String> ownVariables = new HashSet<>();
  private final Set<String> ownMethods = new HashSet<>();
  private final Map<String, List<Variable>> variables = new HashMap<>();

  /// The supertypes of each class that the walk is in, the innermost first.
  final Deque<List<ValueType>> classes = new ArrayDeque<>();

  ExampleScope(ExampleTokens code, FileScope file, @Nullable Entity place) {
    this.code = code;
    this.file = file;
    this.place = place;
    this.unimported = new UnimportedTypes(code, file.scope);
    List<Import> imports = new ArrayList<>();
    for (int at = 0; at < code.size(); at++) {
      if (code.is(at, "import")) {
        addImport(at, imports);
      } else if (code.isName(at)) {
        noteName(at);
      }
    }
    this.imported = imports.isEmpty() ? file : file.after(imports);
  }

  private void addImport(int at, List<Import> imports) {
    boolean isStatic = code.is(at + 1, "static");
    List<String> words = new ArrayList<>();
    int word = at + (isStatic ? 2 : 1);
    for (; code.isName(word) && (words.isEmpty() || code.is(word - 1, ".")); word += 2) {
      words.add(code.text(word));
    }
    boolean all = code.is(word, "*") && code.is(word - 1, ".");
    if (words.size() > (all ? 0 : 1)) {
      imports.add(
          new Import(
              all
                  ? (isStatic ? Import.Kind.STATIC_ON_DEMAND : Import.Kind.ON_DEMAND)
                  : isStatic ? Import.Kind.STATIC : Import.Kind.TYPE,
              String.join(".", words)));
      if (!all && !isStatic && file.qualifiedType(words) == null) {
        // A type that is not at hand still hides the others of its name.
        ownTypes.add(Iterables.getLast(words));
      } else if (!all
          && isStatic
          && file.qualifiedType(words.subList(0, words.size() - 1)) == null) {
        ownTypes.add(Iterables.getLast(words));
        ownVariables.add(Iterables.getLast(words));
        ownMethods.add(Iterables.getLast(words));
      }
    }
  }

  private void noteName(int at) {
    String before = code.text(at - 1);
    boolean afterType =
        (code.isName(at - 1) && !before.equals("yield"))
            || ExampleTypes.isPrimitive(before)
            || code.isAny(at - 1, "void", "]")
            // After `<T>` stands a method's result type.
            || (before.equals(">")
                && !code.is(at + 1, "<")
                && !(code.isName(at + 1) && code.is(at + 2, "(")))
            || code.isPair(at - 2, ".", ".");
    boolean arrow = code.isPair(at - 2, "-", ">");
    if (code.isAny(at - 1, "class", "interface", "enum", "record") && !code.is(at - 2, ".")) {
      ownTypes.add(code.text(at));
    } else if (code.is(at + 1, "(")) {
      if (afterType && !arrow && code.isAny(code.closer(at + 1) + 1, "{", "throws", ";")) {
        ownMethods.add(code.text(at));
      }
    } else if ((afterType && !arrow)
        || (code.is(at + 1, "=") && !code.is(at + 2, "=") && !before.equals("."))) {
      ownVariables.add(code.text(at));
    }
  }

  void declareType(String name) {
    ownTypes.add(name);
  }

  void declare(String name, ValueType type, int until) {
    ownVariables.add(name);
    variables
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(new Variable(type, until, classes.size()));
  }

  /// The type of the block's own variable, which may be unknown, or else of the documented method's
  /// parameter; null if there is none of this name.
  @Nullable ValueType variable(String name, int at) {
    Variable variable = inScope(name, at);
    if (variable == null) {
      return ownVariables.contains(name)
          ? ValueType.UNKNOWN
          : place == null || !classes.isEmpty() ? null : place.parameter(name);
    }
    // A class that began after the declaration may inherit a field of the same name.
    boolean mayBeHidden =
        classes.stream()
            .limit(Math.max(0, classes.size() - variable.classes))
            .flatMap(List::stream)
            .anyMatch(
                supertype ->
                    supertype.isUnknown()
                        || !MemberTypes.named(supertype, name, ItemKind::isVariable, null)
                            .isEmpty());
    return mayBeHidden ? ValueType.UNKNOWN : variable.type;
  }

  boolean hasVariable(String name, int at) {
    return inScope(name, at) != null;
  }

  private @Nullable Variable inScope(String name, int at) {
    List<Variable> declared = variables.getOrDefault(name, new ArrayList<>());
    // What is out of scope stays so.
    while (!declared.isEmpty() && declared.get(declared.size() - 1).until < at) {
      declared.remove(declared.size() - 1);
    }
    return declared.isEmpty() ? null : declared.get(declared.size() - 1);
  }

  /// Null if the name means no type that is at hand, or may mean two.
  @Nullable Entity type(String name) {
    if (ownTypes.contains(name)) {
      return null;
    }
    for (ValueType supertype : Iterables.concat(classes)) {
      Entity inherited =
          supertype.entity() == null ? null : FileScope.memberType(supertype.entity(), name);
      if (inherited != null) {
        return inherited;
      }
    }
    Entity outside = imported.type(name, null);
    Entity inside = place == null ? outside : imported.type(name, place);
    if (inside == null && imported.isUnknown(name)) {
      return unimported.named(name);
    }
    return inside == null
            || inside.kind() == ItemKind.TYPE_PARAMETER
            || (outside != null && !outside.equals(inside))
        ? null
        : inside;
  }

  @Nullable Entity topLevelType(String packageName, String name) {
    return file.scope.topLevelType(packageName, name);
  }

  /// What `this` is outside the block's own classes: the type that the comment is in.
  ValueType documentedType() {
    Entity type = place == null || place.kind().isType() ? place : place.enclosing();
    return classes.isEmpty() ? ValueType.of(type, List.of()) : ValueType.UNKNOWN;
  }

  /// The types whose instance members need no receiver here; null if the name may be another's.
  @Nullable List<ValueType> inheritedFrom(String name, boolean call) {
    List<ValueType> supertypes = classes.isEmpty() ? List.of() : classes.element();
    return (call && ownMethods.contains(name)) || supertypes.contains(ValueType.UNKNOWN)
        ? null
        : supertypes;
  }

  /// The types whose static members need no qualifier: the imported ones, and the documented one.
  List<Entity> staticSources(String name) {
    List<Entity> sources =
        new ArrayList<>(classes.size() > 1 ? List.of() : imported.staticSources(name));
    for (Entity around = classes.isEmpty() ? place : null;
        around != null;
        around = around.enclosing()) {
      if (around.kind().isType()) {
        sources.add(around);
      }
    }
    return sources;
  }
}
