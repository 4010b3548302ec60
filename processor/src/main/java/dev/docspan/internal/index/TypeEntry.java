package dev.docspan.internal.index;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// A type of the site, or an outside supertype of one.
public final class TypeEntry {
  private static final SoftReference<@Nullable Members> NONE = new SoftReference<>(null);

  private final SiteIndex index;
  private final TypeItem item;
  private final FileModel file;
  private final @Nullable PackageEntry home;
  private final Target target;
  private final String page;
  boolean shown;

  // Computed lazily and only once, because entries of outside supertypes compare by identity.
  private final Supplier<List<Ancestor>> ancestors = Suppliers.memoize(() -> Ancestor.of(this));
  private final Supplier<List<TypeEntry>> descendants = Suppliers.memoize(this::findDescendants);
  private final Supplier<Map<String, List<MemberItem>>> instanceMethods =
      Suppliers.memoize(this::findInstanceMethods);
  private final Supplier<Map<MemberSymbol, MemberItem>> declared =
      Suppliers.memoize(this::findDeclared);
  private volatile SoftReference<@Nullable Members> members = NONE;

  /// For an outside type, `file` is the model that holds its outline, and `home` is null.
  TypeEntry(
      SiteIndex index, TypeItem item, FileModel file, @Nullable PackageEntry home, Target target) {
    this.index = index;
    this.item = item;
    this.file = file;
    this.home = home;
    this.target = target;
    this.page = index.moduleFolder(file.file()) + item.symbol().docPath();
  }

  public TypeItem item() {
    return item;
  }

  public TypeSymbol symbol() {
    return item.symbol();
  }

  public Target target() {
    return target;
  }

  public FileModel file() {
    return file;
  }

  public @Nullable PackageEntry home() {
    return home;
  }

  /// Whether code outside its library can use it, whether or not the site shows it.
  public boolean isApi() {
    TypeEntry outer = enclosing();
    return Access.PROTECTED.admits(item)
        && !file.isTest()
        && (home == null || index.isExported(home))
        && (outer == null || outer.isApi());
  }

  public boolean isOutside() {
    return home == null;
  }

  /// Whether it has an item page in this site.
  public boolean shown() {
    return shown;
  }

  /// Whether it has a page nowhere, so that its subtypes' pages show its members as their own.
  public boolean isUndocumented() {
    return isOutside() ? target.docPath() == null : !shown;
  }

  /// Where its page is, or would be.
  public String page() {
    return page;
  }

  public @Nullable TypeEntry enclosing() {
    TypeSymbol outer = symbol().enclosing();
    return outer == null ? null : index.type(outer, target.module());
  }

  public @Nullable Comment comment(Symbol symbol) {
    FileModel written = isOutside() ? index.libraryFile(symbol()) : file;
    return written == null ? null : written.comments().get(symbol);
  }

  /// The member with the parameter names that its comment uses. An outline lacks those names, so
  /// they come from the dependency's index.
  MemberItem asWritten(MemberItem member) {
    return isOutside() ? requireNonNullElse(index.libraryMember(member.symbol()), member) : member;
  }

  public @Nullable MemberItem declared(MemberSymbol symbol) {
    return declared.get().get(symbol);
  }

  private Map<MemberSymbol, MemberItem> findDeclared() {
    Map<MemberSymbol, MemberItem> all = new HashMap<>();
    item.members().forEach(member -> all.put(member.symbol(), member));
    return all;
  }

  /// The item whose docs stand for `symbol`: a record's field is documented by its accessor.
  public Symbol documented(Symbol symbol) {
    if (item.kind() == ItemKind.RECORD
        && symbol instanceof MemberSymbol field
        && field.parameters() == null
        && item.components().stream()
            .anyMatch(component -> component.name().equals(field.name()))) {
      return new MemberSymbol(field.owner(), field.name(), "");
    }
    return symbol;
  }

  public Target target(MemberItem member) {
    String page = target.docPath();
    return new Target(
        member.symbol(), target.module(), page == null ? null : page + "#" + member.anchor());
  }

  /// All its supertypes, in the order in which javadoc searches them for docs to inherit.
  public List<Ancestor> ancestors() {
    return ancestors.get();
  }

  /// The supertypes that its declaration shows: for an undocumented one, that one's own.
  public List<Ancestor> shownSupertypes() {
    return ancestors().stream()
        .filter(above -> above.direct() && !above.entry().isUndocumented())
        .toList();
  }

  /// All its subtypes in the site, by name.
  public List<TypeEntry> descendants() {
    return descendants.get();
  }

  private List<TypeEntry> findDescendants() {
    return Streams.stream(Traverser.forGraph(TypeEntry::directSubtypes).breadthFirst(this))
        .skip(1)
        .sorted(BY_NAME)
        .toList();
  }

  private List<TypeEntry> directSubtypes() {
    return index.directSubtypes(symbol()).stream()
        .filter(child -> index.type(symbol(), child.target.module()) == this)
        .toList();
  }

  /// The methods of a supertype that this type's own override, without working out [#members()].
  public Map<MemberSymbol, MemberItem> overridesFrom(TypeEntry supertype) {
    Map<MemberSymbol, MemberItem> overrides = new HashMap<>();
    Map<String, List<MemberItem>> methods = instanceMethods.get();
    for (MemberItem above : supertype.item.members()) {
      for (MemberItem own : methods.getOrDefault(above.symbol().name(), List.of())) {
        if (isInstanceMethod(above)
            && own.parameters().size() == above.parameters().size()
            && Members.isInheritable(above, supertype, this)
            && (Objects.equals(own.symbol().parameters(), above.symbol().parameters())
                || own.symbol().signature().equals(substitutionOf(supertype).signature(above)))) {
          overrides.put(above.symbol(), own);
        }
      }
    }
    return overrides;
  }

  public Substitution substitutionOf(TypeEntry supertype) {
    Ancestor found = Iterables.find(ancestors(), above -> above.entry().equals(supertype), null);
    return found == null ? Substitution.NONE : found.substitution();
  }

  private static boolean isInstanceMethod(MemberItem member) {
    return member.kind() == ItemKind.METHOD && !member.is(Modifier.STATIC);
  }

  private Map<String, List<MemberItem>> findInstanceMethods() {
    return Map.copyOf(
        item.members().stream()
            .filter(TypeEntry::isInstanceMethod)
            .collect(
                Collectors.groupingBy(
                    member -> member.symbol().name(), Collectors.toUnmodifiableList())));
  }

  /// The type's members. They include all inherited ones, so are cached only while memory allows.
  public Members members() {
    Members all = members.get();
    if (all == null) {
      all = new Members(index, this);
      members = new SoftReference<>(all);
    }
    return all;
  }

  /// The site's own entry for a supertype, else the outline that came with this type.
  @Nullable TypeEntry supertype(TypeRef.Named supertype) {
    TypeEntry own = index.type(supertype.symbol(), supertype.target().module());
    if (own != null) {
      return own;
    }
    for (TypeItem outline : file.outsideTypes()) {
      if (outline.symbol().equals(supertype.symbol())) {
        return new TypeEntry(index, outline, file, null, supertype.target());
      }
    }
    return supertype.target().mayBeMissing() ? missing(supertype) : null;
  }

  /// Whether an exception that its file names is a checked one, or may be.
  public boolean isChecked(TypeSymbol exception) {
    return superclassesOf(exception).stream().noneMatch(Jdk::isUnchecked);
  }

  /// A class that its file names, and those above it as far as they are known.
  public Set<TypeSymbol> superclassesOf(TypeSymbol type) {
    Set<TypeSymbol> line = new HashSet<>();
    TypeSymbol name = type;
    while (name != null && line.add(name)) {
      name = superclassOf(name);
    }
    return line;
  }

  private @Nullable TypeSymbol superclassOf(TypeSymbol name) {
    TypeEntry own = index.type(name, target.module());
    TypeItem type =
        own != null
            ? own.item
            : Iterables.find(file.mentionedTypes(), other -> other.symbol().equals(name), null);
    return type == null || type.supertypes().isEmpty() ? null : type.supertypes().get(0).symbol();
  }

  /// A member that one of its comments names, if the site shows that member's docs or a supertype's
  /// index has them.
  public @Nullable Member documentedMember(Target named) {
    TypeEntry owner = named.type() == null ? null : index.type(named.type(), named.module());
    for (Ancestor above : owner == null ? ancestors() : List.<Ancestor>of()) {
      owner = above.entry().symbol().equals(named.type()) ? above.entry() : owner;
    }
    MemberItem member =
        owner != null && named.symbol() instanceof MemberSymbol symbol
            ? owner.declared(symbol)
            : null;
    return owner == null
            || member == null
            || !(owner.isOutside() || index.shows(member.symbol(), named.module()))
        ? null
        : new Member(owner, member, Substitution.NONE);
  }

  /// An entry for a missing supertype. Only its place among the supertypes tells its kind.
  private TypeEntry missing(TypeRef.Named supertype) {
    boolean isClass = !item.kind().isInterface() && item.supertypes().indexOf(supertype) == 0;
    TypeItem outline =
        new TypeItem(
            supertype.symbol(),
            Declaration.bare(isClass ? ItemKind.CLASS : ItemKind.INTERFACE),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            false);
    return new TypeEntry(index, outline, file, null, supertype.target());
  }

  /// Orders types as a reader looks them up: by name ignoring case, then by package.
  public static final Comparator<TypeEntry> BY_NAME =
      (a, b) -> {
        int order = a.symbol().name().compareToIgnoreCase(b.symbol().name());
        return order != 0 ? order : a.page().compareTo(b.page());
      };

  /// Whether the type, or one of its members, is left out of the docs whatever its access.
  public boolean hides(Item own) {
    return index.isHidden(own, file);
  }
}
