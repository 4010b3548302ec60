package dev.docspan.internal.javac.scope;

import com.google.common.base.Splitter;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.store.Digest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/// Notes what the comments of a compile ask about the world outside it. A plugin cannot see the
// class
/// path, so a later compile asks the same again to learn whether anything that matters has changed.
public final class OutsideQuestions {
  /// The kinds of question.
  enum Kind {
    TYPE,
    PACKAGE,
    MODULE,
    EXPORTS,
    SOURCE_FILES
  }

  private final EntityTable entities;
  private final SortedSet<String> asked = new TreeSet<>();
  // Types that were reached without a name, such as a method's result.
  private final Set<TypeElement> reached = new LinkedHashSet<>();

  OutsideQuestions(EntityTable entities) {
    this.entities = entities;
  }

  void note(Kind kind, String module, String name, String simpleName) {
    if (kind != Kind.TYPE || !isPlatform(name)) {
      asked.add(kind + "/" + module + "/" + name + "/" + simpleName);
    }
  }

  void reach(TypeElement type) {
    reached.add(type);
  }

  /// Only the JDK can have such a package, so its version and the release settle what is in it.
  private static boolean isPlatform(String packageName) {
    return packageName.startsWith("java.");
  }

  /// All questions so far; null if some type cannot be asked for by its name.
  public @Nullable List<String> all() {
    return entities.uncompiled.withoutThem(() -> askForReached() ? List.copyOf(asked) : null);
  }

  private boolean askForReached() {
    Set<Element> seen = new HashSet<>();
    List<TypeElement> left = new ArrayList<>(reached);
    while (!left.isEmpty()) {
      TypeElement type = left.remove(left.size() - 1);
      if (!seen.add(type) || type.asType().getKind() == TypeKind.ERROR) {
        continue;
      }
      left.addAll(Targets.supertypes(type));
      if (type.getEnclosingElement() instanceof TypeElement outer) {
        left.add(outer);
      } else if (type.getEnclosingElement() instanceof PackageElement home
          && !isPlatform(home.getQualifiedName().toString())) {
        String module = entities.targets.moduleOf(home);
        String name = type.getSimpleName().toString();
        Entity found =
            entities.scope(module).topLevelType(home.getQualifiedName().toString(), name);
        if (!entities.of(type).equals(found)) {
          return false;
        }
      }
    }
    return true;
  }

  /// A hash of what this compile says to the questions; null if that takes an uncompiled source.
  public @Nullable Long answers(List<String> questions) {
    return entities.uncompiled.withoutThem(() -> answerAll(questions));
  }

  private long answerAll(List<String> questions) {
    Digest digest = new Digest();
    for (String question : questions) {
      List<String> parts = Splitter.on('/').limit(4).splitToList(question);
      answer(Kind.valueOf(parts.get(0)), parts.get(1), parts.get(2), parts.get(3), digest);
    }
    return digest.value();
  }

  private void answer(Kind kind, String module, String name, String simpleName, Digest digest) {
    switch (kind) {
      case TYPE -> {
        Entity type = entities.scope(module).topLevelType(name, simpleName);
        addModuleOf(type, digest);
        if (type instanceof ElementEntity found && !entities.isCompiled(name, simpleName)) {
          describe(found.element, digest);
        }
      }
      case PACKAGE -> addModuleOf(entities.scope(module).packageNamed(name), digest);
      case MODULE -> addModuleOf(entities.scope(module).module(name), digest);
      case EXPORTS -> digest.add(entities.scope(module).packagesOf(name).toString());
      case SOURCE_FILES ->
          digest.add(new TreeSet<>(entities.uncompiled.typeNames(name)).toString());
    }
  }

  private static void addModuleOf(@Nullable Entity found, Digest digest) {
    digest.add(found == null ? "" : "in " + found.target().module());
  }

  /// Adds all that an [ElementEntity] can tell of an element and its members.
  private static void describe(Element element, Digest digest) {
    digest.add(
        element.getKind()
            + " "
            + element.getModifiers()
            + element.getSimpleName()
            + " "
            + element.asType());
    if (element instanceof Parameterizable generic) {
      for (TypeParameterElement variable : generic.getTypeParameters()) {
        digest.add(variable.getBounds().toString());
      }
    }
    if (element instanceof TypeElement type) {
      digest.add(Targets.supertypeMirrors(type).toString());
      type.getEnclosedElements().forEach(member -> describe(member, digest));
    } else if (element instanceof ExecutableElement method) {
      digest.add(method.isVarArgs() ? 1 : 0);
    } else if (element instanceof VariableElement field) {
      digest.add(String.valueOf(field.getConstantValue()));
    }
  }
}
