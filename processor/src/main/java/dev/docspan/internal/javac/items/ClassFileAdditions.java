package dev.docspan.internal.javac.items;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Adds to a source file's items what its class files have beyond them. That is the work of a
/// processor such as Lombok, which has not run here.
public final class ClassFileAdditions {
  // Those that Lombok's `@Value`, `@FieldDefaults` and `@UtilityClass` change.
  private static final ImmutableSet<Modifier> CHANGED =
      Sets.immutableEnumSet(
          Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);

  private final ClassFileItems classes;
  private final Map<Element, Item> declared;
  private final boolean hasLombok;
  private final Set<Symbol> written = new HashSet<>();

  private ClassFileAdditions(
      ClassFileItems classes, Map<Element, Item> declared, boolean hasLombok) {
    this.classes = classes;
    this.declared = declared;
    this.hasLombok = hasLombok;
    declared.values().stream()
        .filter(item -> item.declaration().impliedBy() == null)
        .forEach(item -> written.add(item.symbol()));
  }

  /// `declared` has the items of a file by their elements. It gains those of `classes`.
  public static void addTo(Map<Element, Item> declared, ClassFileItems classes, boolean hasLombok) {
    ClassFileAdditions additions = new ClassFileAdditions(classes, declared, hasLombok);
    for (TypeElement source : ElementFilter.typesIn(List.copyOf(declared.keySet()))) {
      TypeItem type = (TypeItem) requireNonNull(declared.get(source));
      TypeElement compiled = classes.find(type.symbol());
      if (compiled != null) {
        declared.put(source, additions.completed(type, compiled));
      }
    }
  }

  private TypeItem completed(TypeItem type, TypeElement compiled) {
    Map<String, Element> byShape = new LinkedHashMap<>();
    Map<Symbol, Element> bySymbol = new LinkedHashMap<>();
    for (Element element : compiled.getEnclosedElements()) {
      if (symbolOf(element) instanceof MemberSymbol symbol) {
        bySymbol.put(symbol, element);
        byShape.put(shape(symbol), element);
      }
    }
    Set<Element> matched = new HashSet<>();
    ImmutableList.Builder<MemberItem> members = ImmutableList.builder();
    for (MemberItem member : type.members()) {
      Element same = bySymbol.getOrDefault(member.symbol(), byShape.get(shape(member.symbol())));
      if (same != null) {
        matched.add(same);
        members.add(asCompiled(member, same));
      } else if (!hasLombok || written.contains(member.symbol())) {
        // Lombok's constructors take the place of the default one.
        members.add(member);
      }
    }
    ImmutableList.Builder<Target> nested = ImmutableList.<Target>builder().addAll(type.nested());
    for (Element element : ClassFileItems.visibleIn(compiled)) {
      if (element instanceof TypeElement inner) {
        if (!written.contains(symbolOf(inner))) {
          classes.read(inner, this::implier, declared);
          nested.add(classes.targets.ofType(inner));
        }
      } else if (!matched.contains(element)) {
        MemberItem member = classes.member(element, implier(element));
        if (member != null) {
          members.add(member);
          declared.put(element, member);
        }
      }
    }
    return new TypeItem(
        type.symbol(),
        asCompiled(type.declaration(), compiled),
        type.typeParameters(),
        type.supertypes(),
        type.permitted(),
        type.components(),
        nested.build(),
        members.build(),
        type.functional());
  }

  /// A signature without packages. Those of a source file differ from the class file's if a name
  /// does not resolve, or the jar is shaded.
  private static String shape(MemberSymbol symbol) {
    return symbol.signature().replaceAll("[^(,.]*\\.", "");
  }

  private MemberItem asCompiled(MemberItem member, Element compiled) {
    Declaration declaration = asCompiled(member.declaration(), compiled);
    if (member instanceof FieldItem field) {
      // The value may come from a class that is missing.
      Object value = ((VariableElement) compiled).getConstantValue();
      return new FieldItem(
          field.symbol(),
          declaration,
          field.type(),
          field.constant() == null && value != null ? new Constant(value) : field.constant(),
          field.arguments());
    }
    return ((MethodItem) member).with(declaration);
  }

  private Declaration asCompiled(Declaration source, Element compiled) {
    if (!hasLombok) {
      return source;
    }
    return new Declaration(
        source.kind(),
        Sets.immutableEnumSet(
            Sets.union(
                Sets.difference(source.modifiers(), CHANGED),
                Sets.intersection(ItemReader.modifiers(compiled), CHANGED))),
        source.annotations(),
        source.annotationTypes(),
        source.deprecation(),
        source.range(),
        source.line(),
        source.impliedBy());
  }

  private @Nullable Symbol implier(Element generated) {
    return symbolOf(
        GeneratedMembers.implier(generated, element -> written.contains(symbolOf(element))));
  }

  private @Nullable Symbol symbolOf(Element element) {
    Target target = classes.targets.of(element);
    return target == null ? null : target.symbol();
  }
}
