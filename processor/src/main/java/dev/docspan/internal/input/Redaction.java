package dev.docspan.internal.input;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.example.Example;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.ModelSettings;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/// For `source=off`: takes out of a model all that no item page could come to show.
/// `docs/store.md` states the rule.
public final class Redaction {
  private final FileModel model;
  private final Access show;
  private final boolean packageShown;
  private final Map<TypeSymbol, TypeItem> types = new HashMap<>();
  private final Set<Symbol> commented = new HashSet<>();

  private Redaction(FileModel model, Access show, boolean packageShown) {
    this.model = model;
    this.show = show;
    this.packageShown = packageShown;
    for (Item item : model.items()) {
      if (item instanceof TypeItem type) {
        types.put(type.symbol(), type);
      }
    }
  }

  /// What another project can inherit from a file.
  public static FileModel api(FileModel model) {
    FileModel shown = new Redaction(model, Access.PROTECTED, true).apply("");
    return new CompiledModel(
        shown.file(),
        shown.items(),
        ImmutableList.of(),
        shown.comments(),
        shown.hidden(),
        CompiledModel.Code.NONE,
        null);
  }

  /// The part of a model that these settings keep.
  public static StoredModel of(StoredModel model, ModelSettings settings) {
    Redaction redaction =
        new Redaction(model, requireNonNull(settings.show()), !settings.inHiddenPackage());
    FileModel part = redaction.apply("");
    WrittenComments written = model.canBeLinked() ? model.written() : null;
    if (written != null) {
      written =
          new WrittenComments(
              written.entries().stream()
                  .filter(
                      entry ->
                          redaction.commented.contains(entry.item())
                              && (entry.anonymous() == null || settings.show() == Access.PRIVATE))
                  .toList(),
              written.textHash(),
              written.lineStarts(),
              written.checkable());
      part =
          redaction.apply(
              written.entries().stream()
                  .map(WrittenComments.Entry::parsed)
                  .filter(Objects::nonNull)
                  .map(parsed -> parsed.text().text())
                  .collect(joining(" ")));
    }
    return new ModelWriter()
        .encodePart(part, written, model)
        .with(model.file(), model.origin(), settings);
  }

  /// `words` are those of the comments that stay, which need the imports that they name.
  private FileModel apply(String words) {
    ImmutableList<Item> items = model.items().stream().map(this::redact).collect(toImmutableList());
    ImmutableMap<Symbol, Comment> comments =
        ImmutableMap.copyOf(Maps.filterKeys(model.comments(), commented::contains));
    boolean hasExamples =
        comments.values().stream()
            .anyMatch(
                comment -> !Example.in(comment, true).isEmpty() || !comment.javaBlocks().isEmpty());
    Set<Symbol> kept =
        items.stream().flatMap(Item::withMembers).map(Item::symbol).collect(Collectors.toSet());
    ImmutableList<Import> imports =
        model.imports().stream()
            .filter(
                imported ->
                    hasExamples
                        || model.file().is(InputFile.Kind.GUIDE)
                        || ((imported.kind() == Import.Kind.TYPE
                                || imported.kind() == Import.Kind.STATIC)
                            ? words.contains(imported.simpleName())
                            : !words.isEmpty()))
            .collect(toImmutableList());
    return new CompiledModel(
        model.file(),
        items,
        imports,
        comments,
        Sets.intersection(model.hidden(), kept).immutableCopy(),
        new CompiledModel.Code(
            null, model.outsideTypes(), model.mentionedTypes(), model.isTest(), model.release()),
        model.attachment());
  }

  private Item redact(Item item) {
    if (item instanceof TypeItem type) {
      return redact(type);
    }
    if (item instanceof PackageItem info && !packageShown) {
      return new PackageItem(info.symbol(), info.declaration().plain());
    }
    commented.add(item.symbol());
    return item;
  }

  private TypeItem redact(TypeItem type) {
    boolean shown = isShown(type);
    boolean extensible = !shown && canHaveShownSubtype(type, new HashSet<>());
    // A generated accessor shows the comment of its field.
    Set<Symbol> accessed = new HashSet<>();
    Set<Symbol> visible = new HashSet<>();
    for (MemberItem member : type.members()) {
      if (show.admits(member) && (shown || (extensible && isInherited(member, type)))) {
        visible.add(member.symbol());
        if (admits(member)) {
          accessed.add(requireNonNullElse(member.declaration().impliedBy(), member.symbol()));
        }
      }
    }
    ImmutableList.Builder<MemberItem> members = ImmutableList.builder();
    for (MemberItem member : type.members()) {
      boolean documented = visible.contains(member.symbol()) && admits(member);
      if (documented
          || (accessed.contains(member.symbol()) && !model.hidden().contains(member.symbol()))) {
        commented.add(member.symbol());
      }
      // A `@hidden` member stays by name, as it still overrides or hides an inherited one.
      if (visible.contains(member.symbol()) || accessed.contains(member.symbol())) {
        members.add(documented ? member : member.plain());
      }
    }
    // A subtype's page lists the member types that it inherits, each with its first sentence.
    TypeItem outer = types.get(type.symbol().enclosing());
    boolean listed =
        shown
            || (outer != null
                && admits(type)
                && !isShown(outer)
                && canHaveShownSubtype(outer, new HashSet<>()));
    if (listed) {
      commented.add(type.symbol());
    }
    return new TypeItem(
        type.symbol(),
        listed ? type.declaration() : type.declaration().plain(),
        type.typeParameters(),
        type.supertypes(),
        type.permitted(),
        shown ? type.components() : ImmutableList.of(),
        type.nested(),
        members.build(),
        type.functional());
  }

  private boolean admits(Item item) {
    return show.admits(item) && !model.hidden().contains(item.symbol());
  }

  private boolean isShown(TypeItem type) {
    TypeItem outer = types.get(type.symbol().enclosing());
    return admits(type) && (outer == null ? packageShown : isShown(outer));
  }

  /// Whether a type of this or a later compile could extend `type`, and so show its members.
  private boolean canHaveShownSubtype(TypeItem type, Set<TypeSymbol> visited) {
    if (!visited.add(type.symbol())
        || type.is(Modifier.FINAL)
        || type.kind() == ItemKind.ENUM
        || type.kind() == ItemKind.RECORD) {
      return false;
    }
    List<MemberItem> constructors =
        type.members().stream().filter(member -> member.symbol().isConstructor()).toList();
    boolean fromOtherFiles =
        isVisibleToOtherFiles(type, visited)
            && (constructors.isEmpty()
                || !constructors.stream().allMatch(constructor -> constructor.is(Modifier.PRIVATE)))
            && (!type.is(Modifier.SEALED)
                || !type.permitted().stream()
                    .allMatch(permitted -> types.containsKey(permitted.symbol())));
    return fromOtherFiles
        || types.values().stream()
            .filter(
                below ->
                    below.supertypes().stream()
                        .anyMatch(above -> above.symbol().equals(type.symbol())))
            .anyMatch(below -> isShown(below) || canHaveShownSubtype(below, visited));
  }

  private boolean isVisibleToOtherFiles(TypeItem type, Set<TypeSymbol> visited) {
    TypeItem outer = types.get(type.symbol().enclosing());
    return !type.is(Modifier.PRIVATE)
        && (outer == null
            || isVisibleToOtherFiles(outer, visited)
            || canHaveShownSubtype(outer, visited));
  }

  private static boolean isInherited(MemberItem member, TypeItem type) {
    return !member.symbol().isConstructor()
        && !member.is(Modifier.PRIVATE)
        && !(type.kind().isInterface()
            && member instanceof MethodItem
            && member.is(Modifier.STATIC));
  }
}
