package dev.docspan.internal.incremental;

import com.google.common.collect.Iterables;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.usage.Usages;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.Header;
import dev.docspan.internal.store.StoredModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Works out what a compile's changes can reach, as [PageKey]s.
///
/// All that is derived about a type (its members, where they are documented, whose docs they take)
/// comes from its own file, its supertypes, its subtypes and theirs. So a change to a type touches
/// its subtypes, and the supertypes of all those. A type that borrows a comment counts as a subtype
/// of the lender.
public final class ChangeImpact {
  private final SiteIndex index;
  private final Set<PageKey> touched = new HashSet<>();
  private final Set<TypeSymbol> below = new HashSet<>();
  private final Set<TypeSymbol> above = new HashSet<>();

  private ChangeImpact(SiteIndex index) {
    this.index = index;
  }

  /// What is touched; null if any page may be.
  public static @Nullable Set<PageKey> of(Collection<ModelChange> changes, SiteIndex index) {
    if (changes.size() >= index.files().size()
        && changes.stream().allMatch(change -> change.before() == null)) {
      return null;
    }
    ChangeImpact impact = new ChangeImpact(index);
    for (ModelChange change : changes) {
      if (!impact.add(change)) {
        return null;
      }
    }
    impact.addBorrowers();
    return impact.touched;
  }

  private boolean add(ModelChange change) {
    StoredModel before = change.before();
    StoredModel after = change.after();
    if (before != null
        && after != null
        && !before.file().in("", 0).equals(after.file().in("", 0))) {
      // The file declares another package now.
      return false;
    }
    if (before == null
        || after == null
        || !before.hasContentOf(after)
        || before.isTest() != after.isTest()) {
      touched.add(PageKey.ANY_TEXT);
      Map<Integer, String> old = before == null ? Map.of() : Usages.of(index).digest(before);
      Map<Integer, String> now = after == null ? Map.of() : Usages.of(index).digest(after);
      for (int name : Iterables.concat(old.keySet(), now.keySet())) {
        if (!Objects.equals(old.get(name), now.get(name))) {
          touched.add(PageKey.onUses(name));
        }
      }
    }
    if (before != null && after != null && hasSameApi(before, after)) {
      if (!before.hasMentionsOf(after, type -> index.type(type.symbol(), "") == null)) {
        touched.add(PageKey.MENTIONS);
      }
      if (!before.hasContentOf(after)) {
        touched.add(PageKey.onFile(change.file()));
      }
      return true;
    }
    touched.addAll(
        List.of(
            PageKey.EVERYTHING,
            PageKey.ANY_TEXT,
            PageKey.onFile(change.file()),
            PageKey.onContents(change.file().packageName())));
    if (before == null || after == null || !shape(before).equals(shape(after))) {
      touched.add(PageKey.HIERARCHY);
    }
    for (FileModel model : Stream.of(before, after).filter(Objects::nonNull).toList()) {
      for (Comment comment : model.comments().values()) {
        comment.tagNames().forEach(name -> touched.add(PageKey.onTag(name)));
      }
      for (Item item : model.items()) {
        if (!(item instanceof TypeItem type)) {
          return false;
        }
        descend(type);
      }
    }
    return true;
  }

  private void addBorrowers() {
    for (int known = 0; known < below.size(); ) {
      known = below.size();
      for (FileModel file : index.files()) {
        if (file instanceof StoredModel model
            && model.lenders().stream()
                .anyMatch(lender -> touched.contains(PageKey.onType(lender)))) {
          touched.add(PageKey.onContents(file.file().packageName()));
          Iterables.filter(file.items(), TypeItem.class).forEach(this::descend);
        }
      }
    }
  }

  /// All that decides where a file's types stand in the tree of types.
  private List<Object> shape(StoredModel model) {
    List<Object> shape = new ArrayList<>(List.of(model.isTest()));
    for (Item item : model.items()) {
      if (item instanceof TypeItem type) {
        shape.add(
            List.of(type.symbol(), type.kind(), type.supertypes(), index.admits(type, model)));
      }
    }
    for (TypeItem outside : model.outsideTypes()) {
      if (index.type(outside.symbol(), model.file().module()) == null) {
        shape.add(outside.supertypes());
      }
    }
    return shape;
  }

  /// An outline counts only if no type of the site stands between it and the file's own types. A
  /// partial compile has outlines of those too, and of all above them.
  private boolean hasSameApi(StoredModel old, StoredModel after) {
    Header before = old.header();
    Header now = after.header();
    if (old.hashes().api() != now.hashes().api()
        || old.hashes().links() != now.hashes().links()
        || old.isTest() != after.isTest()
        || old.hasListing() != after.hasListing()) {
      return false;
    }
    if (before.outlines().equals(now.outlines())) {
      return true;
    }
    Map<TypeSymbol, TypeItem> outlines = new HashMap<>();
    after.outsideTypes().forEach(type -> outlines.put(type.symbol(), type));
    Deque<Item> left = new ArrayDeque<>(after.items());
    while (!left.isEmpty()) {
      for (TypeRef.Named supertype :
          left.pop() instanceof TypeItem type ? type.supertypes() : List.<TypeRef.Named>of()) {
        TypeSymbol name = supertype.symbol();
        TypeItem outline =
            index.type(name, after.file().module()) == null ? outlines.remove(name) : null;
        if (outline != null) {
          if (!Objects.equals(now.outlines().get(name), before.outlines().get(name))) {
            return false;
          }
          left.push(outline);
        }
      }
    }
    return true;
  }

  private void descend(TypeItem type) {
    touched.add(PageKey.onType(type.symbol()));
    type.supertypes().forEach(this::ascend);
    if (below.add(type.symbol())) {
      for (TypeEntry subtype : index.directSubtypes(type.symbol())) {
        descend(subtype.item());
      }
    }
  }

  private void ascend(TypeRef.Named supertype) {
    TypeEntry entry = index.type(supertype.symbol(), supertype.target().module());
    if (entry != null && above.add(supertype.symbol())) {
      touched.add(PageKey.onType(supertype.symbol()));
      entry.item().supertypes().forEach(this::ascend);
    }
  }
}
