package dev.docspan.internal.javac.items;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.sun.source.util.JavacTask;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/// Reads items from class files, for the types and members that no source file declares.
public final class ClassFileItems {
  // What javac calls a parameter whose name the class file lacks.
  private static final Pattern UNNAMED = Pattern.compile("arg\\d+");

  private final Elements elements;
  final Targets targets;
  private final ItemReader items;
  private final MentionedTypes mentions;

  public ClassFileItems(JavacTask task) {
    this.elements = task.getElements();
    this.targets = new Targets(task);
    this.items = new ItemReader(task, targets);
    this.mentions = new MentionedTypes(items, type -> false);
  }

  /// Null if javac has no such class, or cannot read it.
  @Nullable TypeElement find(TypeSymbol symbol) {
    TypeElement found = elements.getTypeElement(symbol.qualifiedName());
    return found != null && targets.ofType(found).symbol().equals(symbol) ? found : null;
  }

  /// The model of a top-level type and those within it. It has neither comments nor code.
  public @Nullable FileModel modelOf(TypeSymbol symbol) {
    TypeElement top = find(symbol);
    if (top == null) {
      return null;
    }
    Map<Element, Item> declared = new LinkedHashMap<>();
    read(top, element -> null, declared);
    Set<TypeElement> supertypes = new LinkedHashSet<>();
    ElementFilter.typesIn(declared.keySet()).forEach(type -> addSupertypes(type, supertypes));
    Set<TypeElement> named = new HashSet<>();
    declared.keySet().forEach(element -> addNamed(element.asType(), named));
    return CompiledModel.of(
        new InputFile(
            InputFile.Kind.JAVA,
            targets.moduleOf(top),
            symbol.packageName(),
            symbol.name() + ".java"),
        declared.values().stream().filter(TypeItem.class::isInstance).collect(toImmutableList()),
        ImmutableList.of(),
        Map.of(),
        new CompiledModel.Code(
            null,
            supertypes.stream().map(items::outline).collect(toImmutableList()),
            mentions.of(named),
            false,
            0));
  }

  /// Puts a type into `declared`, with all in it that is not private.
  ///
  /// @param implier gives the declaration that an element comes from, if there is one
  void read(
      TypeElement type, Function<Element, @Nullable Symbol> implier, Map<Element, Item> declared) {
    ImmutableList.Builder<MemberItem> members = ImmutableList.builder();
    for (Element element : visibleIn(type)) {
      MemberItem member = member(element, implier.apply(element));
      if (member != null) {
        members.add(member);
        declared.put(element, member);
      }
    }
    TypeItem whole = items.type(type, Map.of(), new HashMap<>());
    declared.put(
        type,
        items.typeItem(
            type,
            declaration(type, implier.apply(type)),
            whole.permitted(),
            whole.components(),
            members.build()));
    ElementFilter.typesIn(visibleIn(type)).forEach(nested -> read(nested, implier, declared));
  }

  static List<? extends Element> visibleIn(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(element -> !ItemReader.modifiers(element).contains(Modifier.PRIVATE))
        .toList();
  }

  /// Null for an element that is no field, method or constructor, or that Java cannot name.
  @Nullable MemberItem member(Element element, @Nullable Symbol implier) {
    Target target = targets.of(element);
    if (target == null
        || !(target.symbol() instanceof MemberSymbol symbol)
        || symbol.name().equals("<clinit>")) {
      return null;
    }
    MemberItem member = items.member(element, symbol, declaration(element, implier), true);
    return member instanceof MethodItem method
            && method.parameters().stream().allMatch(each -> UNNAMED.matcher(each.name()).matches())
        ? method.withParameters(
            method.parameters().stream()
                .map(each -> new Parameter(each.annotations(), each.type(), "", each.varargs()))
                .collect(toImmutableList()))
        : member;
  }

  /// A class file also tells of a `@deprecated` tag that had no annotation.
  private Declaration declaration(Element element, @Nullable Symbol implier) {
    Declaration.Deprecation annotated = ItemReader.deprecation(element);
    return new Declaration(
        requireNonNullElse(ItemReader.kindOf(element), ItemKind.CLASS),
        ItemReader.modifiers(element),
        items.types.annotations(element),
        items.types.annotationTypes(element),
        annotated == null && elements.isDeprecated(element)
            ? new Declaration.Deprecation("", false)
            : annotated,
        Range.NONE,
        0,
        implier);
  }

  private void addSupertypes(TypeElement type, Set<TypeElement> found) {
    for (DeclaredType supertype : items.supertypes(type)) {
      if (found.add((TypeElement) supertype.asElement())) {
        addSupertypes((TypeElement) supertype.asElement(), found);
      }
    }
  }

  private static void addNamed(@Nullable TypeMirror type, Set<TypeElement> named) {
    if (type instanceof ExecutableType method) {
      addNamed(method.getReturnType(), named);
      method.getParameterTypes().forEach(parameter -> addNamed(parameter, named));
    } else if (type instanceof ArrayType array) {
      addNamed(array.getComponentType(), named);
    } else if (type instanceof WildcardType wildcard) {
      addNamed(wildcard.getExtendsBound(), named);
      addNamed(wildcard.getSuperBound(), named);
    } else if (type instanceof DeclaredType declared) {
      named.add((TypeElement) declared.asElement());
      declared.getTypeArguments().forEach(argument -> addNamed(argument, named));
    }
  }
}
