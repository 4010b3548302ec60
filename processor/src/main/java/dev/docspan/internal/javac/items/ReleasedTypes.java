package dev.docspan.internal.javac.items;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.sun.source.util.JavacTask;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/// Collects the API of a release from its class files.
public final class ReleasedTypes {
  private final Elements elements;
  private final Targets targets;
  private final ItemReader items;
  private final Set<String> own;
  private final Set<TypeElement> seen = new HashSet<>();
  private final Set<TypeElement> thrown = new HashSet<>();
  private final ImmutableList.Builder<Item> types = ImmutableList.builder();
  private final ImmutableList.Builder<TypeItem> outside = ImmutableList.builder();

  /// `own` has the binary names of the release's classes.
  public ReleasedTypes(JavacTask task, Set<String> own) {
    this.elements = task.getElements();
    this.targets = new Targets(task);
    this.items = new ItemReader(task, targets);
    this.own = own;
  }

  /// The release's own items.
  public ImmutableList<Item> read() throws IOException {
    Set<PackageElement> packages = new LinkedHashSet<>();
    for (String name : own) {
      // javac finds a nested class by no such name, so with a `$` only a top-level one is found.
      TypeElement type = elements.getTypeElement(name);
      if (type == null && !name.contains("$")) {
        throw new IOException("its class " + name + " is damaged");
      }
      if (type != null
          && type.getEnclosingElement() instanceof PackageElement home
          && isApi(type)) {
        add(type);
        packages.add(home);
      }
    }
    for (PackageElement home : packages) {
      if (!home.getAnnotationMirrors().isEmpty()) {
        types.add(
            new PackageItem(
                new PackageSymbol(home.getQualifiedName().toString()), declaration(home)));
      }
    }
    return types.build();
  }

  /// Outlines of the supertypes that are not the release's own.
  public ImmutableList<TypeItem> outside() {
    return outside.build();
  }

  public ImmutableList<TypeItem> exceptions() {
    return new MentionedTypes(items, type -> false).of(thrown);
  }

  private void add(TypeElement type) {
    if (targets.of(type) == null || !seen.add(type)) {
      return;
    }
    if (isOwn(type)) {
      types.add(withMembers(type));
      ElementFilter.typesIn(type.getEnclosedElements()).stream()
          .filter(ReleasedTypes::isApi)
          .forEach(this::add);
      if (type.getEnclosingElement() instanceof TypeElement outer) {
        add(outer);
      }
    } else {
      outside.add(items.outline(type));
    }
    for (DeclaredType supertype : items.supertypes(type)) {
      add((TypeElement) supertype.asElement());
    }
  }

  private boolean isOwn(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? isOwn(outer)
        : own.contains(type.getQualifiedName().toString());
  }

  private TypeItem withMembers(TypeElement type) {
    ImmutableList.Builder<MemberItem> members = ImmutableList.builder();
    for (Element member : type.getEnclosedElements()) {
      Target target = isApi(member) ? targets.of(member) : null;
      if (target != null && target.symbol() instanceof MemberSymbol symbol) {
        members.add(
            items.member(member, symbol, declaration(member), member instanceof VariableElement));
        for (TypeMirror exception :
            member instanceof ExecutableElement method
                ? method.getThrownTypes()
                : List.<TypeMirror>of()) {
          DeclaredType declared = Targets.erasure(exception);
          if (declared != null) {
            thrown.add((TypeElement) declared.asElement());
          }
        }
      }
    }
    return items.typeItem(
        type, declaration(type), ImmutableList.of(), ImmutableList.of(), members.build());
  }

  /// A class file also tells of a `@deprecated` tag that had no annotation.
  private Declaration declaration(Element element) {
    return new Declaration(
        requireNonNullElse(ItemReader.kindOf(element), ItemKind.CLASS),
        ItemReader.modifiers(element),
        ImmutableList.of(),
        items.types.annotationTypes(element),
        elements.isDeprecated(element) ? new Declaration.Deprecation("", false) : null,
        Range.NONE,
        0,
        null);
  }

  private static boolean isApi(Element element) {
    Set<Modifier> modifiers = ItemReader.modifiers(element);
    return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
  }
}
