package dev.docspan.internal.javac.items;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Enums;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/// Turns javac's elements into items.
public final class ItemReader {
  private final Elements elements;
  private final Types typeUtilities;
  private final Targets targets;
  final TypeReader types;
  private final IdentityHashMap<TypeElement, TypeItem> outlines = new IdentityHashMap<>();
  private final Map<Set<?>, ImmutableSet<Modifier>> modifierSets = new HashMap<>();

  public ItemReader(JavacTask task, Targets targets) {
    this.elements = task.getElements();
    this.typeUtilities = task.getTypes();
    this.targets = targets;
    this.types = new TypeReader(Trees.instance(task), targets);
  }

  public static @Nullable ItemKind kindOf(Element element) {
    return switch (element.getKind()) {
      case ANNOTATION_TYPE -> ItemKind.ANNOTATION;
      case MODULE,
          PACKAGE,
          CLASS,
          INTERFACE,
          ENUM,
          RECORD,
          ENUM_CONSTANT,
          FIELD,
          CONSTRUCTOR,
          METHOD,
          TYPE_PARAMETER ->
          ItemKind.valueOf(element.getKind().name());
      default -> null;
    };
  }

  /// The item of a type from source. Each member's item is also put into `read`.
  public TypeItem type(
      TypeElement type, Map<Element, DeclarationSite> places, Map<Element, Item> read) {
    ImmutableList.Builder<MemberItem> members = ImmutableList.builder();
    for (Element member : type.getEnclosedElements()) {
      Target target = targets.of(member);
      if (target != null && target.symbol() instanceof MemberSymbol symbol) {
        MemberItem item = member(member, symbol, declaration(member, places), true);
        DeclarationSite place = places.get(member);
        if (place != null && item instanceof FieldItem field && !place.arguments().isEmpty()) {
          item = new FieldItem(symbol, field.declaration(), field.type(), null, place.arguments());
        }
        members.add(item);
        read.put(member, item);
      }
    }
    ImmutableList.Builder<Parameter> components = ImmutableList.builder();
    for (RecordComponentElement component : type.getRecordComponents()) {
      boolean varargs =
          component.equals(Iterables.getLast(type.getRecordComponents()))
              && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                  .anyMatch(
                      constructor ->
                          constructor.isVarArgs()
                              && erasures(constructor.getParameters())
                                  .equals(erasures(type.getRecordComponents())));
      components.add(
          new Parameter(
              types.annotations(component),
              types.type(component.asType()),
              component.getSimpleName().toString(),
              varargs && component.asType() instanceof ArrayType));
    }
    ImmutableList.Builder<TypeRef.Named> permitted = ImmutableList.builder();
    for (TypeMirror subclass :
        type.getKind() == ElementKind.ENUM
            ? List.<TypeMirror>of()
            : type.getPermittedSubclasses()) {
      permitted.add(
          new TypeRef.Named(
              ImmutableList.of(),
              targets.ofClass((DeclaredType) subclass),
              ImmutableList.of(),
              null));
    }
    return typeItem(
        type, declaration(type, places), permitted.build(), components.build(), members.build());
  }

  private List<String> erasures(List<? extends Element> variables) {
    return variables.stream().map(variable -> targets.spell(variable.asType(), true)).toList();
  }

  /// What a subtype can inherit from a type that is not compiled along with it.
  public TypeItem outline(TypeElement type) {
    TypeItem outline = outlines.get(type);
    if (outline == null) {
      ImmutableList.Builder<MemberItem> members = ImmutableList.builder();
      for (Element member : type.getEnclosedElements()) {
        ImmutableSet<Modifier> modifiers = sharedModifiers(member);
        Target target =
            modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED)
                ? targets.of(member)
                : null;
        if (target != null
            && target.symbol() instanceof MemberSymbol symbol
            && !symbol.isConstructor()) {
          members.add(member(member, symbol, outlineDeclaration(member), false));
        }
      }
      outline =
          typeItem(
              type,
              outlineDeclaration(type),
              ImmutableList.of(),
              ImmutableList.of(),
              members.build());
      outlines.put(type, outline);
    }
    return outline;
  }

  /// All that a comment can name of a type, which may come from a class file. Asking for its
  /// members loads the classes in their signatures.
  public Declared declared(TypeElement type, boolean withMembers) {
    Target target = targets.ofType(type);
    Set<String> nested = new LinkedHashSet<>();
    for (TypeElement member :
        withMembers ? ElementFilter.typesIn(type.getEnclosedElements()) : List.<TypeElement>of()) {
      nested.add(((TypeSymbol) targets.ofType(member).symbol()).simpleName());
    }
    return new Declared(
        nameable(type, (TypeSymbol) target.symbol(), withMembers),
        target.module(),
        nested,
        List.of());
  }

  /// What a comment can name of a type, as the type `name`.
  public TypeItem nameable(TypeElement type, TypeSymbol name, boolean withMembers) {
    ImmutableList.Builder<MemberItem> members = ImmutableList.builder();
    for (Element member : withMembers ? type.getEnclosedElements() : List.<Element>of()) {
      MemberSymbol symbol = targets.symbolIn(name, member);
      if (symbol != null) {
        members.add(
            member(member, symbol, outlineDeclaration(member), member instanceof VariableElement));
      }
    }
    Declaration outline = outlineDeclaration(type);
    ImmutableList<TypeSymbol> marks =
        TypeReader.find(type, TypeSymbol.DOCUMENTED.qualifiedName()) == null
            ? ImmutableList.of()
            : ImmutableList.of(TypeSymbol.DOCUMENTED);
    return new TypeItem(
        name,
        new Declaration(
            outline.kind(),
            outline.modifiers(),
            ImmutableList.of(),
            marks,
            null,
            Range.NONE,
            0,
            null),
        types.typeParameters(type),
        Targets.supertypeMirrors(type).stream().map(types::named).collect(toImmutableList()),
        ImmutableList.of(),
        ImmutableList.of(),
        ImmutableList.of(),
        members.build(),
        false);
  }

  /// A type with only its type variables and supertypes; null for one that has no name elsewhere.
  @Nullable TypeItem withoutMembers(TypeElement type) {
    Target target = targets.of(type);
    return target == null
        ? null
        : new TypeItem(
            (TypeSymbol) target.symbol(),
            Declaration.bare(ItemKind.CLASS),
            types.typeParameters(type),
            Targets.supertypeMirrors(type).stream().map(types::named).collect(toImmutableList()),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            false);
  }

  /// A type's direct supertypes that are not missing; `Object` for an interface that extends no
  /// other (JLS 4.10.2).
  public List<DeclaredType> supertypes(TypeElement type) {
    List<DeclaredType> written = Targets.supertypeMirrors(type);
    if (!written.isEmpty() || !type.getKind().isInterface()) {
      return written;
    }
    // javac gives an interface no supertypes at all if the one that it extends is missing.
    return typeUtilities.directSupertypes(type.asType()).stream()
        .limit(1)
        .filter(supertype -> supertype.getKind() == TypeKind.DECLARED)
        .map(DeclaredType.class::cast)
        .toList();
  }

  private ImmutableList<TypeRef.Named> namedSupertypes(TypeElement type) {
    ImmutableList<TypeRef.Named> written = types.written.supertypes(type);
    if (written != null) {
      return written;
    }
    List<DeclaredType> all = Targets.supertypesWithMissing(type);
    return (all.isEmpty() ? supertypes(type) : all)
        .stream().map(this::namedSupertype).collect(toImmutableList());
  }

  /// A class file's supertype may be missing too.
  private TypeRef.Named namedSupertype(DeclaredType supertype) {
    TypeRef.Named named = types.named(supertype);
    return supertype.getKind() != TypeKind.ERROR
        ? named
        : new TypeRef.Named(
            named.annotations(),
            Target.missing(named.symbol().qualifiedName()),
            named.arguments(),
            named.outer());
  }

  TypeItem typeItem(
      TypeElement type,
      Declaration declaration,
      ImmutableList<TypeRef.Named> permitted,
      ImmutableList<Parameter> components,
      ImmutableList<MemberItem> members) {
    ImmutableList.Builder<Target> nested = ImmutableList.builder();
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      if (!sharedModifiers(member).contains(Modifier.PRIVATE)) {
        nested.add(targets.ofType(member));
      }
    }
    return new TypeItem(
        (TypeSymbol) targets.ofType(type).symbol(),
        declaration,
        types.typeParameters(type),
        namedSupertypes(type),
        permitted,
        components,
        nested.build(),
        members,
        TypeReader.isFunctional(type));
  }

  MemberItem member(
      Element member, MemberSymbol symbol, Declaration declaration, boolean fromSource) {
    if (!(member instanceof ExecutableElement method)) {
      Object value = fromSource ? ((VariableElement) member).getConstantValue() : null;
      return new FieldItem(
          symbol,
          declaration,
          types.type(member.asType()),
          value == null ? null : new Constant(value),
          "");
    }
    ImmutableList.Builder<Parameter> parameters = ImmutableList.builder();
    List<? extends TypeMirror> declared = Targets.parameterTypes(method);
    Iterator<? extends VariableElement> written =
        fromSource ? method.getParameters().iterator() : Collections.emptyIterator();
    int left = declared.size();
    for (TypeMirror type : declared) {
      boolean varargs = --left == 0 && method.isVarArgs();
      VariableElement parameter = written.hasNext() ? written.next() : null;
      parameters.add(
          types.shared(
              parameter == null
                  ? new Parameter(ImmutableList.of(), types.type(type), "", varargs)
                  : new Parameter(
                      types.annotations(parameter),
                      types.type(parameter.asType()),
                      parameter.getSimpleName().toString(),
                      varargs)));
    }
    return new MethodItem(
        symbol,
        declaration,
        types.typeParameters(method),
        symbol.isConstructor() ? null : types.type(method.getReturnType()),
        fromSource ? types.receiver(method) : null,
        parameters.build(),
        types.types(method.getThrownTypes()),
        fromSource ? types.defaultValue(method) : null,
        fromSource ? types.notable(method.getReturnType()) : ImmutableSet.of());
  }

  public PackageItem packageItem(PackageElement element, Map<Element, DeclarationSite> places) {
    return new PackageItem(
        new PackageSymbol(element.getQualifiedName().toString()), declaration(element, places));
  }

  public ModuleItem module(ModuleElement module, Map<Element, DeclarationSite> places) {
    ImmutableList.Builder<ModuleItem.Directive> directives = ImmutableList.builder();
    for (ModuleElement.Directive directive : module.getDirectives()) {
      if (directive instanceof ModuleElement.RequiresDirective requires) {
        if (elements.getOrigin(module, directive) == Elements.Origin.EXPLICIT) {
          String modifiers =
              (requires.isStatic() ? "static " : "")
                  + (requires.isTransitive() ? "transitive" : "");
          directives.add(directive("requires", modifiers.strip(), requires.getDependency(), null));
        }
      } else if (directive instanceof ModuleElement.ExportsDirective exports) {
        directives.add(directive("exports", "", exports.getPackage(), exports.getTargetModules()));
      } else if (directive instanceof ModuleElement.OpensDirective opens) {
        directives.add(directive("opens", "", opens.getPackage(), opens.getTargetModules()));
      } else if (directive instanceof ModuleElement.UsesDirective uses) {
        directives.add(directive("uses", "", uses.getService(), null));
      } else if (directive instanceof ModuleElement.ProvidesDirective provides) {
        directives.add(
            directive("provides", "", provides.getService(), provides.getImplementations()));
      }
    }
    return new ModuleItem(
        new ModuleSymbol(module.getQualifiedName().toString()),
        declaration(module, places),
        directives.build());
  }

  private ModuleItem.Directive directive(
      String keyword, String modifiers, Element subject, @Nullable List<? extends Element> others) {
    return new ModuleItem.Directive(
        keyword,
        modifiers,
        targets.ofType(subject),
        others == null
            ? ImmutableList.of()
            : others.stream().map(targets::ofType).collect(toImmutableList()));
  }

  private Declaration declaration(Element element, Map<Element, DeclarationSite> places) {
    DeclarationSite place = places.get(element);
    Target implier =
        place == null ? targets.of(GeneratedMembers.implier(element, places::containsKey)) : null;
    return new Declaration(
        requireNonNull(kindOf(element)),
        sharedModifiers(element),
        types.annotations(element),
        types.annotationTypes(element),
        deprecation(element),
        place == null ? Range.NONE : place.range(),
        place == null ? 0 : place.line(),
        implier == null ? null : implier.symbol());
  }

  private Declaration outlineDeclaration(Element element) {
    return new Declaration(
        requireNonNullElse(kindOf(element), ItemKind.CLASS),
        sharedModifiers(element),
        ImmutableList.of(),
        ImmutableList.of(),
        deprecation(element),
        Range.NONE,
        0,
        null);
  }

  static Declaration.@Nullable Deprecation deprecation(Element element) {
    AnnotationMirror deprecated = TypeReader.find(element, "java.lang.Deprecated");
    if (deprecated == null) {
      return null;
    }
    return new Declaration.Deprecation(
        TypeReader.valueOf(deprecated, "since") instanceof String since ? since : "",
        TypeReader.valueOf(deprecated, "forRemoval") instanceof Boolean removal && removal);
  }

  private ImmutableSet<Modifier> sharedModifiers(Element element) {
    return element instanceof ModuleElement
        ? modifiers(element)
        : modifierSets.computeIfAbsent(element.getModifiers(), same -> modifiers(element));
  }

  public static ImmutableSet<Modifier> modifiers(Element element) {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    if (element instanceof ModuleElement module && module.isOpen()) {
      modifiers.add(Modifier.OPEN);
    }
    for (javax.lang.model.element.Modifier modifier : element.getModifiers()) {
      // A later JDK may know more modifiers.
      modifiers.addAll(Enums.getIfPresent(Modifier.class, modifier.name()).asSet());
    }
    return Sets.immutableEnumSet(modifiers);
  }
}
