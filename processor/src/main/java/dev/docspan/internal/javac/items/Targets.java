package dev.docspan.internal.javac.items;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/// Gives each of javac's elements its stable key.
public final class Targets {
  private final Elements elements;

  private final IdentityHashMap<Element, Optional<Target>> known = new IdentityHashMap<>();
  private final Map<String, List<Element>> staticMembers = new HashMap<>();
  private final IdentityHashMap<TypeMirror, TreePath> missing = new IdentityHashMap<>();
  private final IdentityHashMap<TypeElement, Map<String, List<Element>>> ownStatics =
      new IdentityHashMap<>();
  private final Map<Symbol, TypeElement> loadedTypes = new HashMap<>();
  // Many methods have the same.
  private final Map<String, String> parameterLists = new HashMap<>();

  public Targets(JavacTask task) {
    this.elements = task.getElements();
  }

  /// An element's target; null if only its own file can name it, or it is a member of an array.
  public @Nullable Target of(Element element) {
    Optional<Target> target = known.get(element);
    if (target == null) {
      target = Optional.ofNullable(make(element));
      known.put(element, target);
    }
    return target.orElse(null);
  }

  /// The target of a type in a signature. A type that is missing has only its name.
  public Target ofType(Element type) {
    Target target = of(type);
    if (target != null) {
      return target;
    }
    return isMissing(type)
        ? Target.missing(((TypeElement) type).getQualifiedName().toString())
        : new Target(new TypeSymbol("", type.getSimpleName().toString()), "", null);
  }

  private static boolean isMissing(Element element) {
    return element instanceof TypeElement && element.asType().getKind() == TypeKind.ERROR;
  }

  /// For each package that has been referred to, one of its types.
  public SortedMap<String, Target> packages() {
    SortedMap<String, Target> packages = new TreeMap<>();
    for (Optional<Target> target : known.values()) {
      if (target.isPresent() && target.get().symbol() instanceof TypeSymbol type) {
        packages.merge(
            type.packageName(),
            target.get(),
            BinaryOperator.minBy(Comparator.comparing(other -> other.symbol().displayName())));
      }
    }
    return packages;
  }

  /// Empties the caches.
  public void clear() {
    known.clear();
    parameterLists.clear();
    staticMembers.clear();
    ownStatics.clear();
  }

  public void addMissing(IdentityHashMap<TypeMirror, TreePath> types) {
    missing.putAll(types);
  }

  /// Where a missing type was written, if javac's type does not tell all of it.
  @Nullable TreePath treeOf(TypeMirror type) {
    return missing.get(type);
  }

  /// A type that javac is known to have loaded, so that asking for it is harmless.
  public @Nullable TypeElement loaded(TypeSymbol symbol) {
    return loadedTypes.get(symbol);
  }

  /// A member's target when it is reached through `type`. javadoc shows the members of a type that
  /// has no page on the page of the first subtype that has one.
  public @Nullable Target seenFrom(Element member, TypeElement type) {

    Target target = of(member);
    if (target == null
        || target.docPath() != null
        || !isApi(member)
        || member instanceof TypeElement) {
      return target;
    }
    Target page = pageBelow(owner(member), type);
    return page == null || page.docPath() == null
        ? target
        : new Target(target.symbol(), page.module(), page.docPath() + "#" + anchor(member));
  }

  /// On the way from `type` up to `owner`, the last type that has a page; null if it is no subtype.
  private @Nullable Target pageBelow(Element owner, TypeElement type) {
    if (type.equals(owner)) {
      return of(type);
    }
    for (TypeElement supertype : supertypes(type)) {
      Target page = pageBelow(owner, supertype);
      if (page != null) {
        return page.docPath() != null ? page : ofType(type);
      }
    }
    return null;
  }

  /// The static members of this name that a type declares or inherits.
  public List<Element> staticMembers(TypeElement type, String name) {
    return staticMembers.computeIfAbsent(
        ofType(type).module() + "/" + type.getQualifiedName() + "#" + name,
        key -> findStaticMembers(type, name));
  }

  private List<Element> findStaticMembers(TypeElement type, String name) {
    List<Element> found =
        new ArrayList<>(
            ownStatics.computeIfAbsent(type, Targets::staticsByName).getOrDefault(name, List.of()));
    // A class file keeps fields and methods apart, so their order among each other must not count.
    found.sort(Comparator.comparing(Element::getKind));
    for (TypeElement supertype : supertypes(type)) {
      found.addAll(findStaticMembers(supertype, name));
    }
    return found;
  }

  private static Map<String, List<Element>> staticsByName(TypeElement type) {
    Map<String, List<Element>> statics = new HashMap<>();
    for (Element member : type.getEnclosedElements()) {
      if (member.getModifiers().contains(Modifier.STATIC)
          && !member.getModifiers().contains(Modifier.PRIVATE)) {
        statics
            .computeIfAbsent(member.getSimpleName().toString(), name -> new ArrayList<>(1))
            .add(member);
      }
    }
    return statics;
  }

  /// The superclass, if there is one, and then the interfaces; without those that are missing.
  public static List<TypeElement> supertypes(TypeElement type) {
    return Lists.transform(supertypeMirrors(type), above -> (TypeElement) above.asElement());
  }

  public static List<DeclaredType> supertypeMirrors(TypeElement type) {
    List<DeclaredType> supertypes = supertypesWithMissing(type);
    supertypes.removeIf(supertype -> supertype.getKind() == TypeKind.ERROR);
    return supertypes;
  }

  public static List<DeclaredType> supertypesWithMissing(TypeElement type) {
    List<DeclaredType> supertypes = new ArrayList<>();
    if (type.getSuperclass() instanceof DeclaredType superclass) {
      supertypes.add(superclass);
    }
    for (TypeMirror implemented : type.getInterfaces()) {
      if (implemented instanceof DeclaredType declared) {
        supertypes.add(declared);
      }
    }
    return supertypes;
  }

  public static Element owner(Element member) {
    return requireNonNull(member.getEnclosingElement());
  }

  public String moduleOf(Element element) {
    // On JDK 25, getModuleOf throws for the package that javac keeps its unknown type in.
    Element module =
        element instanceof PackageElement
            ? element.getEnclosingElement()
            : elements.getModuleOf(element);
    return module instanceof ModuleElement found ? found.getQualifiedName().toString() : "";
  }

  private @Nullable Target make(Element element) {
    if (element instanceof ModuleElement module) {
      return Target.ofModule(module.getQualifiedName().toString());
    }
    if (element instanceof PackageElement found) {
      return Target.ofPackage(found.getQualifiedName().toString(), moduleOf(found));
    }

    // Until javac has read a nested class's file, it takes `Outer$Inner` for a top-level class.
    // Asking for the kind makes it read the file.
    ItemKind kind = ItemReader.kindOf(element);
    Element enclosing = element.getEnclosingElement();
    Target owner =
        enclosing instanceof TypeElement || enclosing instanceof PackageElement
            ? of(enclosing)
            : null;
    String name = element.getSimpleName().toString();
    // A class's elements include record components, and static initializers once it is generated.
    if (owner == null || name.isEmpty() || kind == null) {
      return null;
    }
    boolean published = owner.docPath() != null && isApi(element);
    if (element instanceof TypeElement type) {
      TypeSymbol symbol =
          new TypeSymbol(
              owner.packageName(),
              owner.symbol() instanceof TypeSymbol outer ? outer.name() + "." + name : name);
      loadedTypes.putIfAbsent(symbol, type);
      return new Target(symbol, owner.module(), published ? symbol.docPath() : null);
    }
    MemberSymbol symbol =
        owner.symbol() instanceof TypeSymbol type ? symbolIn(type, element) : null;
    return symbol == null
        ? null
        : new Target(
            symbol, owner.module(), published ? owner.docPath() + "#" + anchor(element) : null);
  }

  /// The symbol of a field, a method or a constructor; null for any other element.
  public @Nullable MemberSymbol symbolIn(TypeSymbol owner, Element member) {
    if (!(member instanceof VariableElement || member instanceof ExecutableElement)
        || ItemReader.kindOf(member) == null) {
      return null;
    }

    return new MemberSymbol(
        owner,
        member.getSimpleName().toString(),
        member instanceof ExecutableElement method
            ? parameterLists.computeIfAbsent(parameters(method, true), first -> first)
            : null);
  }

  private static boolean isApi(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
  }

  private String anchor(Element member) {
    return member.getSimpleName()
        + (member instanceof ExecutableElement method ? "(" + parameters(method, false) + ")" : "");
  }

  /// The parameter types, either erased or as javadoc's anchors spell them.
  private String parameters(ExecutableElement method, boolean erased) {
    StringJoiner joined = new StringJoiner(",");
    for (TypeMirror type : parameterTypes(method)) {
      joined.add(spell(type, erased));
    }
    String list = joined.toString();
    return !erased && method.isVarArgs() && list.endsWith("[]")
        ? list.substring(0, list.length() - 2) + "..."
        : list;
  }

  public static List<? extends TypeMirror> parameterTypes(ExecutableElement method) {
    return method.asType() instanceof ExecutableType type ? type.getParameterTypes() : List.of();
  }

  String spell(TypeMirror type, boolean erased) {
    if (type instanceof ArrayType array) {
      return spell(array.getComponentType(), erased) + "[]";
    }
    if (type instanceof TypeVariable variable && !erased) {
      return variable.asElement().getSimpleName().toString();
    }
    DeclaredType erasure = erasure(type);
    return erasure != null
        ? ((TypeSymbol) ofClass(erasure).symbol()).qualifiedName()
        : Ascii.toLowerCase(type.getKind().name());
  }

  /// The target of a class type's class.
  Target ofClass(DeclaredType type) {
    TreePath written = missing.get(type);
    return written != null
        ? Target.missing(WrittenTypes.name(written.getLeaf()))
        : ofType(type.asElement());
  }

  /// The class type whose class a type erases to; null for a primitive or an array.
  static @Nullable DeclaredType erasure(TypeMirror type) {
    if (type instanceof TypeVariable variable) {
      return erasure(variable.getUpperBound());
    }
    if (type instanceof IntersectionType intersection) {
      return erasure(intersection.getBounds().get(0));
    }
    return type instanceof DeclaredType declared ? declared : null;
  }
}
