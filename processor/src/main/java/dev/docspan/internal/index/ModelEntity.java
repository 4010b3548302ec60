package dev.docspan.internal.index;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.ParameterType;
import dev.docspan.internal.link.Typing;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// An [Entity] that a stored model declares.
final class ModelEntity implements Entity {
  private final ModelScope scope;
  private final FileModel file;
  private final Item item;
  private final @Nullable ModelEntity outer;
  private final Supplier<Map<String, List<Entity>>> members = Suppliers.memoize(this::findMembers);

  ModelEntity(ModelScope scope, FileModel file, Item item, @Nullable ModelEntity outer) {
    this.scope = scope;
    this.file = file;
    this.item = item;
    this.outer = outer;
  }

  @Override
  public ItemKind kind() {
    return item.kind();
  }

  @Override
  public String name() {
    return item.symbol() instanceof TypeSymbol type
        ? type.simpleName()
        : item.symbol() instanceof MemberSymbol member
            ? member.name()
            : item.symbol().displayName();
  }

  @Override
  public Target target() {
    String page = outer == null ? "" : outer.target().docPath();
    String docPath =
        item instanceof MemberItem member
            ? page + "#" + Anchors.declared(member)
            : item instanceof TypeItem type
                ? type.symbol().docPath()
                : item instanceof PackageItem
                    ? PackageSymbol.folder(name()) + "package-summary.html"
                    : "module-summary.html";
    return new Target(
        item.symbol(), file.file().module(), page != null && isApi() ? docPath : null);
  }

  private boolean isApi() {
    return access().compareTo(Access.PROTECTED) <= 0;
  }

  @Override
  public Target targetFrom(Entity type) {
    Target own = target();
    Target page =
        own.docPath() == null && isApi() && item instanceof MemberItem && type.kind().isType()
            ? pageBelowOwner(type)
            : null;
    return page == null || page.docPath() == null
        ? own
        : new Target(
            own.symbol(),
            page.module(),
            page.docPath() + "#" + Anchors.declared((MemberItem) item));
  }

  /// On the way from `type` up to this member's own type, the last type that has a page.
  private @Nullable Target pageBelowOwner(Entity type) {
    if (type.isSameAs(outer)) {
      return type.target();
    }
    Target page =
        type.supertypes().stream()
            .map(this::pageBelowOwner)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return page == null || page.docPath() != null ? page : type.target();
  }

  @Override
  public Access access() {
    return item instanceof TypeItem || item instanceof MemberItem ? Access.of(item) : Access.PUBLIC;
  }

  @Override
  public @Nullable Entity enclosing() {
    return outer;
  }

  @Override
  public List<Entity> supertypes() {
    List<Entity> found = new ArrayList<>();
    for (TypeRef.Named supertype :
        item instanceof TypeItem type ? type.supertypes() : List.<TypeRef.Named>of()) {
      // A model gives an interface the supertype `Object`, which javadoc does not search.
      Entity entity =
          kind().isInterface() && supertype.symbol().equals(TypeSymbol.OBJECT)
              ? null
              : scope.type(supertype.symbol());
      if (entity != null) {
        found.add(entity);
      }
    }
    return found;
  }

  @Override
  public Map<String, List<Entity>> members() {
    return members.get();
  }

  private Map<String, List<Entity>> findMembers() {
    Stream<Item> nested =
        file.items().stream()
            .filter(
                other ->
                    other.symbol() instanceof TypeSymbol name
                        && item.symbol().equals(name.enclosing()));
    return Stream.concat(
            item instanceof TypeItem type ? type.members().stream() : Stream.<Item>empty(), nested)
        .<Entity>map(member -> new ModelEntity(scope, file, member, this))
        .collect(Collectors.groupingBy(Entity::name, TreeMap::new, Collectors.toList()));
  }

  /// No document stands inside a generic declaration, so none can name a type parameter.
  @Override
  public List<Entity> typeParameters() {
    return List.of();
  }

  @Override
  public List<ParameterType> parameters() {
    return item instanceof MethodItem method
        ? Lists.transform(method.parameters(), parameter -> typeOf(parameter.type(), 0))
        : List.of();
  }

  @Override
  public Typing typing() {
    TypeRef result =
        item instanceof FieldItem field
            ? field.type()
            : item instanceof MethodItem method ? method.returns() : null;
    return new Typing(
        item.is(Modifier.STATIC),
        item.is(Modifier.ABSTRACT),
        item.parameters().stream().anyMatch(Parameter::varargs),
        Lists.transform(item.typeParameters(), TypeParameter::name),
        valueType(result),
        item.parameters().stream().map(parameter -> valueType(parameter.type())).toList(),
        item instanceof TypeItem type
            ? type.supertypes().stream().map(this::valueType).toList()
            : List.of());
  }

  private ValueType valueType(@Nullable TypeRef type) {
    if (type instanceof TypeRef.Array array) {
      ValueType component = valueType(array.component());
      return component.withDimensions(component.dimensions() + 1);
    }
    if (type instanceof TypeRef.Wildcard wildcard) {
      return valueType(wildcard.bound()).asLowerBound(wildcard.lower());
    }
    if (type instanceof TypeRef.Named named) {
      return ValueType.of(
          scope.type(named.symbol()), named.arguments().stream().map(this::valueType).toList());
    }
    String name = type == null ? "void" : Anchors.spell(type, false);
    return name.equals("void") ? ValueType.UNKNOWN : ValueType.named(name);
  }

  private ParameterType typeOf(TypeRef type, int dimensions) {
    if (type instanceof TypeRef.Array array) {
      return typeOf(array.component(), dimensions + 1);
    }
    if (type instanceof TypeRef.Variable variable) {
      return new ParameterType(
          variable.name(), scope.type(requireNonNull(variable.erasure().type())), dimensions);
    }
    return type instanceof TypeRef.Named named
        ? new ParameterType(named.symbol().simpleName(), scope.type(named.symbol()), dimensions)
        : new ParameterType(Anchors.spell(type, true), null, dimensions);
  }

  @Override
  public @Nullable Constant constant() {
    return item instanceof FieldItem field ? field.constant() : null;
  }
}
