package dev.docspan.internal.javac.scope;

import com.google.common.base.Splitter;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.Digest;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/// Notes what the comments of a compile ask about the world outside it. A plugin cannot see the
/// class path, so a later compile asks the same again to learn whether anything that matters has
/// changed.
///
/// An answer loads no class that the comments did not, as javac may warn about any that it loads.
public final class OutsideQuestions {
  /// The kinds of question.
  enum Kind {
    TOP_LEVEL_TYPE,
    PACKAGE,
    MODULE,
    EXPORTS,
    SOURCE_FILES,
    DECLARATION,
    MEMBERS
  }

  private final EntityTable entities;
  private final SortedSet<String> asked = new TreeSet<>();
  // Each type that a name or a signature has led to, and whether its members were looked at.
  private final Map<TypeElement, Boolean> reached = new LinkedHashMap<>();

  OutsideQuestions(EntityTable entities) {
    this.entities = entities;
  }

  void note(Kind kind, String module, String name, String simpleName) {
    if (kind != Kind.TOP_LEVEL_TYPE || !isPlatform(name)) {
      asked.add(kind + "/" + module + "/" + name + "/" + simpleName);
    }
  }

  void reach(TypeElement type, boolean members) {
    reached.merge(type, members, Boolean::logicalOr);
  }

  /// Only the JDK can have such a package, so its version and the release settle what is in it.
  private static boolean isPlatform(String name) {
    return name.startsWith("java.");
  }

  /// All questions so far; null if some type cannot be asked for by its name.
  public @Nullable List<String> all() {
    for (TypeElement type : List.copyOf(reached.keySet())) {
      String name = type.getQualifiedName().toString();
      if (type.asType().getKind() == TypeKind.ERROR) {
        note(Kind.DECLARATION, "", name, "");
        continue;
      }
      Target target = isPlatform(name) ? null : entities.targets.of(type);
      TypeSymbol symbol = target == null ? null : target.type();
      if (target != null && symbol != null && !isCompiled(symbol)) {
        if (!type.equals(find(target.module(), name))) {
          return null;
        }
        note(
            reached.getOrDefault(type, false) ? Kind.MEMBERS : Kind.DECLARATION,
            target.module(),
            name,
            "");
      }
    }
    // A name is looked up first, as only that stops javac from compiling a source file for it.
    return asked.stream()
        .sorted(Comparator.comparing(question -> !question.startsWith(Kind.TOP_LEVEL_TYPE.name())))
        .toList();
  }

  private boolean isCompiled(TypeSymbol type) {
    TypeSymbol outer = type.enclosing();
    return outer != null ? isCompiled(outer) : entities.isCompiled(type.packageName(), type.name());
  }

  private @Nullable TypeElement find(String module, String qualifiedName) {
    ModuleElement home = entities.elements.getModuleElement(module);
    return home == null
        ? entities.elements.getTypeElement(qualifiedName)
        : entities.elements.getTypeElement(home, qualifiedName);
  }

  /// A hash of what this compile says to the questions; null if a name leads to an uncompiled
  /// source.
  public @Nullable Long answers(List<String> questions) {
    Digest digest = new Digest();
    for (int i = 0; i < questions.size() && !entities.uncompiled.hasParsed(); i++) {
      List<String> parts = Splitter.on('/').limit(4).splitToList(questions.get(i));
      answer(Kind.valueOf(parts.get(0)), parts.get(1), parts.get(2), parts.get(3), digest);
    }
    return entities.uncompiled.hasParsed() ? null : digest.value();
  }

  private void answer(Kind kind, String module, String name, String simpleName, Digest digest) {
    switch (kind) {
      case TOP_LEVEL_TYPE ->
          addModuleOf(entities.scope(module).topLevelType(name, simpleName), digest);
      case PACKAGE -> addModuleOf(entities.scope(module).packageNamed(name), digest);
      case MODULE -> addModuleOf(entities.scope(module).module(name), digest);
      case EXPORTS -> digest.add(entities.scope(module).packagesOf(name).toString());
      case SOURCE_FILES ->
          digest.add(new TreeSet<>(entities.uncompiled.typeNames(name)).toString());
      case DECLARATION, MEMBERS -> {
        TypeElement type = find(module, name);
        digest.add(type == null ? "" : ElementText.of(type));
        if (type != null) {
          reach(type, kind == Kind.MEMBERS);
        } else {
          note(kind, module, name, "");
        }
        if (type != null && kind == Kind.MEMBERS) {
          type.getEnclosedElements().forEach(member -> digest.add(ElementText.of(member)));
        }
      }
    }
  }

  private static void addModuleOf(@Nullable Entity found, Digest digest) {
    digest.add(found == null ? "" : "in " + found.target().module());
  }
}
