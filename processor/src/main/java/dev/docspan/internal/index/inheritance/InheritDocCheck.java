package dev.docspan.internal.index.inheritance;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lint.EmptyInheritance;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Finds the `{@inheritDoc}` tags of a comment that inherit nothing, or name the wrong type.
public final class InheritDocCheck {
  private final TypeEntry type;
  private final DocumentedItem documented;
  private final List<EmptyInheritance> found = new ArrayList<>();

  private InheritDocCheck(TypeEntry type, DocumentedItem documented) {
    this.type = type;
    this.documented = documented;
  }

  public static List<EmptyInheritance> of(
      SiteIndex index, Item item, Comment comment, String module) {
    TypeSymbol name =
        item.symbol() instanceof MemberSymbol member
            ? member.owner()
            : item.symbol() instanceof TypeSymbol own ? own : null;
    TypeEntry type = name == null ? null : index.type(name, module);
    if (type == null) {
      return List.of();
    }
    DocumentedItem documented = new DocumentedItem(item, comment, type, module, type.page());
    InheritDocCheck check = new InheritDocCheck(type, documented);
    check.check(comment.body(), DocPart.DESCRIPTION);
    for (BlockTag tag : comment.tags()) {
      DocPart part = DocPart.of(documented, tag);
      if (part != null) {
        check.check(tag.content(), part);
      }
    }
    return check.found;
  }

  private void check(List<Node> nodes, DocPart whole) {
    Borrowing.forEachTag(
        nodes,
        whole,
        (tag, part) -> {
          EmptyInheritance.Cause cause =
              Borrowing.isAskedBy(tag) ? faultOfBorrowing(tag, part) : fault(tag, part);
          if (cause != null) {
            found.add(new EmptyInheritance(tag, cause));
          }
        });
  }

  /// A name that does not resolve is a broken link.
  private EmptyInheritance.@Nullable Cause faultOfBorrowing(Node.Tag tag, DocPart part) {
    DocText text = new DocText(documented, part, null, List.of(tag));
    if (!requireNonNull(documented.comment()).links().containsKey(tag.reference())) {
      return null;
    }
    if (Borrowing.lender(documented, tag) == null) {
      return EmptyInheritance.Cause.NO_LENDER;
    }
    return Borrowing.isCycle(text, tag)
        ? EmptyInheritance.Cause.CYCLE
        : Inheritance.follow(text, tag).isEmpty() && Inheritance.outside(documented, tag) == null
            ? EmptyInheritance.Cause.NO_TEXT
            : null;
  }

  private EmptyInheritance.@Nullable Cause fault(Node.Tag tag, DocPart part) {
    // Of a supertype that is missing, nothing can be said.
    if (type.ancestors().stream()
        .anyMatch(above -> above.entry().isOutside() && above.entry().target().mayBeMissing())) {
      return null;
    }
    TypeSymbol named = Inheritance.named(documented, tag);
    if (named != null
        && type.ancestors().stream().noneMatch(above -> above.entry().symbol().equals(named))) {
      return EmptyInheritance.Cause.NO_SUPERTYPE;
    }
    List<DocumentedItem> parents = Inheritance.parents(documented, named);
    if (named != null && parents.isEmpty()) {
      return EmptyInheritance.Cause.NO_METHOD;
    }
    // The comment of a type outside the site may well have the text.
    boolean known = parents.stream().noneMatch(parent -> requireNonNull(parent.type()).isOutside());
    return known
            && Inheritance.expand(new DocText(documented, part, null, List.of(tag)), tag).isEmpty()
        ? EmptyInheritance.Cause.NO_TEXT
        : null;
  }
}
