package dev.docspan.internal.link;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/// A declaration that a reference can name. It asks its [Scope] only for what it is asked for.
public final class Entity {
  private final Scope scope;
  private final ItemKind kind;
  private final String name;
  private final @Nullable Entity enclosing;
  // Null for a package, a module and a type parameter.
  private @Nullable Item item;
  // The type that this is, or is in.
  private @Nullable Declared declared;
  private List<? extends TypeRef> bounds = List.of();
  private @Nullable Target target;
  private @Nullable List<Entity> typeParameters;
  private @Nullable Set<Entity> searchOrder;
  private @Nullable Typing typing;
  private @Nullable Declared withMembers;
  private final Map<String, List<Entity>> members = new HashMap<>(0);

  private Entity(Scope scope, ItemKind kind, String name, @Nullable Entity enclosing) {
    this.scope = scope;
    this.kind = kind;
    this.name = name;
    this.enclosing = enclosing;
    this.declared = enclosing == null ? null : enclosing.declared;
  }

  /// A type.
  Entity(Scope scope, Declared declared, @Nullable Entity enclosing) {
    this(scope, declared.item().kind(), declared.item().symbol().simpleName(), enclosing);
    this.declared = declared;
    this.item = declared.item();
    this.bounds = declared.item().supertypes();
  }

  /// A package or a module.
  Entity(Scope scope, Target target, ItemKind kind) {
    this(
        scope,
        kind,
        target.symbol() instanceof ModuleSymbol ? target.module() : target.packageName(),
        null);
    this.target = target;
  }

  /// An anonymous class in this type.
  public Entity anonymous(TypeItem type) {
    Entity inner =
        new Entity(
            scope,
            new Declared(type, requireNonNull(declared).module(), Set.of(), List.of()),
            this);
    inner.withMembers = inner.declared;
    return inner;
  }

  public ItemKind kind() {
    return kind;
  }

  /// The simple name; the whole name of a package or module; `<init>` for a constructor.
  public String name() {
    return name;
  }

  /// The type around a member, or the declaration that a type parameter belongs to.
  public @Nullable Entity enclosing() {
    return enclosing;
  }

  public Access access() {
    return item == null ? Access.PUBLIC : Access.of(item);
  }

  private boolean isApi() {
    return access().compareTo(Access.PROTECTED) <= 0;
  }

  /// Whether it is an annotation interface whose uses are part of an API.
  public boolean isDocumentedAnnotation() {
    return item != null && item.declaration().annotationTypes().contains(TypeSymbol.DOCUMENTED);
  }

  public Target target() {
    if (target == null && item == null) {
      target = requireNonNull(enclosing).target();
    } else if (target == null) {
      String page = enclosing == null ? "" : enclosing.target().docPath();
      target =
          new Target(
              requireNonNull(item).symbol(),
              requireNonNull(declared).module(),
              page == null || !isApi()
                  ? null
                  : item instanceof MemberItem member
                      ? page + "#" + member.anchor()
                      : declared.item().symbol().docPath());
    }
    return target;
  }

  /// The target of a member that is reached through `type`. If the member's own type has no page,
  /// its docs are on the page of a subtype.
  public Target targetFrom(Entity type) {
    Target own = target();
    if (own.docPath() != null
        || !isApi()
        || !(item instanceof MemberItem member)
        || !type.kind.isType()) {
      return own;
    }
    Target page = pageBelowOwner(type, new HashSet<>());
    return page == null || page.docPath() == null
        ? own
        : new Target(own.symbol(), page.module(), page.docPath() + "#" + member.anchor());
  }

  /// On the way from `type` up to this member's own type, the last type that has a page.
  private @Nullable Target pageBelowOwner(Entity type, Set<Entity> seen) {
    if (type.equals(enclosing)) {
      return type.target();
    }
    for (Entity supertype : seen.add(type) ? type.supertypes() : List.<Entity>of()) {
      Target page = pageBelowOwner(supertype, seen);
      if (page != null) {
        return page.docPath() != null ? page : type.target();
      }
    }
    return null;
  }

  /// A type's direct supertypes, the superclass first; a type parameter's bounds.
  public List<Entity> supertypes() {
    List<Entity> found = new ArrayList<>(bounds.size());
    for (TypeRef bound : bounds) {
      // A model gives an interface the supertype `Object`, which javadoc does not search.
      Entity type =
          kind.isInterface() && ((TypeRef.Named) bound).symbol().equals(TypeSymbol.OBJECT)
              ? null
              : entityOf(bound);
      if (type != null) {
        found.add(type);
      }
    }
    return found;
  }

  /// This type and all its supertypes, in the order in which javadoc searches them for a member:
  /// depth first, superclasses before interfaces.
  public Set<Entity> searchOrder() {
    if (searchOrder == null) {
      // Resolving a supertype's name may ask for this again.
      searchOrder = Set.of(this);
      searchOrder =
          bounds.isEmpty()
              ? searchOrder
              : ImmutableSet.copyOf(
                  Traverser.forGraph(Entity::supertypes).depthFirstPreOrder(this));
    }
    return searchOrder;
  }

  /// Whether this is `other`, or extends or implements it.
  public boolean isSubtypeOf(Entity other) {
    return other.target().symbol().equals(TypeSymbol.OBJECT) || searchOrder().contains(other);
  }

  private Declared withMembers() {
    if (withMembers == null) {
      withMembers =
          requireNonNullElse(
              scope.declarations.type(requireNonNull(declared).item().symbol(), true), declared);
    }
    return withMembers;
  }

  /// A type's own members and member types of one name, in source order.
  public List<Entity> members(String called) {
    List<Entity> found = kind.isType() ? members.get(called) : List.of();
    if (found == null) {
      found = new ArrayList<>(0);
      TypeSymbol symbol = withMembers().item().symbol();
      for (MemberItem member : withMembers().item().members()) {
        if (member.symbol().name().equals(called)) {
          Entity entity = new Entity(scope, member.kind(), called, this);
          entity.item = member;
          found.add(entity);
          scope.declarations.noteMembers(symbol, called, false);
        }
      }
      Entity nested =
          withMembers().nested().contains(called)
              ? scope.type(new TypeSymbol(symbol.packageName(), symbol.name() + "." + called))
              : null;
      if (nested != null) {
        found.add(nested);
      }
      members.put(called, found);
    }
    return found;
  }

  public @Nullable Entity member(MemberSymbol symbol) {
    return Iterables.find(
        members(symbol.name()),
        member -> requireNonNull(member.item).symbol().equals(symbol),
        null);
  }

  /// The names of a type's own and inherited members.
  public Set<String> memberNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Entity owner : searchOrder()) {
      if (owner.kind.isType()) {
        SortedSet<String> own = new TreeSet<>(owner.withMembers().nested());
        owner.withMembers().item().members().forEach(member -> own.add(member.symbol().name()));
        names.addAll(own);
      }
    }
    if (names.remove(MemberSymbol.CONSTRUCTOR)) {
      names.add(name);
    }
    return names;
  }

  public List<Entity> typeParameters() {
    if (typeParameters == null) {
      typeParameters = new ArrayList<>(0);
      for (TypeParameter variable :
          item == null ? List.<TypeParameter>of() : item.typeParameters()) {
        Entity entity = new Entity(scope, ItemKind.TYPE_PARAMETER, variable.name(), this);
        entity.bounds =
            variable.bounds().isEmpty() ? List.of(TypeRef.Named.OBJECT) : variable.bounds();
        typeParameters.add(entity);
      }
    }
    return typeParameters;
  }

  public List<ParameterType> parameters() {
    List<ParameterType> types = new ArrayList<>();
    for (Parameter parameter :
        item instanceof MethodItem ? item.parameters() : List.<Parameter>of()) {
      TypeRef type = parameter.type();
      int dimensions = 0;
      for (; type instanceof TypeRef.Array array; dimensions++) {
        type = array.component();
      }
      types.add(
          new ParameterType(
              type instanceof TypeRef.Named named ? named.symbol().simpleName() : type.spell(false),
              entityOf(type),
              dimensions));
    }
    return types;
  }

  /// The type of a method's parameter; null if it has none of this name.
  public @Nullable ValueType parameter(String called) {
    int position =
        item instanceof MethodItem
            ? Iterables.indexOf(item.parameters(), each -> each.name().equals(called))
            : -1;
    return position < 0 ? null : typing().parameters().get(position).with(Map.of());
  }

  public @Nullable Constant constant() {
    if (!(item instanceof FieldItem field)) {
      return null;
    }
    scope.declarations.noteMembers(field.symbol().owner(), name, true);
    return field.constant();
  }

  public Typing typing() {
    if (typing == null) {
      typing = Typing.of(requireNonNull(item), this::entityOf);
    }
    return typing;
  }

  /// The class or the type variable that a type in this declaration names; null if it is missing.
  private @Nullable Entity entityOf(TypeRef type) {
    if (type instanceof TypeRef.Variable variable) {
      Entity parameter = typeParameter(variable.name());
      return parameter != null ? parameter : scope.type((TypeSymbol) variable.erasure().symbol());
    }
    if (!(type instanceof TypeRef.Named named)) {
      return null;
    }
    Declared home = requireNonNull(declared);
    return home.imports().isEmpty() || !named.target().mayBeMissing()
        ? scope.type(named.symbol())
        : new FileScope(scope, home.item().symbol().packageName(), home.imports())
            .type(Splitter.on('.').splitToList(named.symbol().name()), enclosing);
  }

  /// The type parameter of this name that this declaration has, or one around it.
  public @Nullable Entity typeParameter(String called) {
    Entity own = Iterables.find(typeParameters(), variable -> variable.name.equals(called), null);
    return own != null || enclosing == null ? own : enclosing.typeParameter(called);
  }
}
