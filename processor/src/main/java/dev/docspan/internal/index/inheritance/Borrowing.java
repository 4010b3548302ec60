package dev.docspan.internal.index.inheritance;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/// `{@inheritDoc #other(int)}`, by which an item takes docs from a member that it does not
/// override. That member is the lender.
public final class Borrowing {
  private Borrowing() {}

  static boolean isAskedBy(Node.Tag tag) {
    return tag.kind() == Node.TagKind.INHERIT_DOC
        && tag.reference() != null
        && tag.reference().form() == Reference.Form.LENDER;
  }

  /// Null if the name is broken, or the site shows no docs of that member.
  static @Nullable DocumentedItem lender(DocumentedItem borrower, Node.Tag tag) {
    Referent named =
        borrower.comment() == null ? null : borrower.comment().links().get(tag.reference());
    Member member =
        named == null || borrower.type() == null
            ? null
            : borrower.type().documentedMember(named.target());
    return member == null ? null : DocumentedItem.of(member);
  }

  /// Those that the description names. They also give the tags that the comment lacks.
  private static List<DocumentedItem> lenders(DocumentedItem borrower) {
    Comment comment = borrower.comment();
    if (comment == null || comment.links().isEmpty()) {
      return List.of();
    }
    List<DocumentedItem> lenders = new ArrayList<>(0);
    forEachTag(
        comment.body(),
        DocPart.DESCRIPTION,
        (tag, part) -> {
          DocumentedItem lender =
              isAskedBy(tag) && part.equals(DocPart.DESCRIPTION) ? lender(borrower, tag) : null;
          if (lender != null) {
            lenders.add(lender);
          }
        });
    return lenders;
  }

  /// Gives each `{@inheritDoc}` in a text of `part`, with the part that it stands for.
  static void forEachTag(List<Node> nodes, DocPart part, BiConsumer<Node.Tag, DocPart> action) {
    for (Node node : nodes) {
      if (node instanceof Node.Tag tag && tag.kind() == Node.TagKind.INHERIT_DOC) {
        action.accept(tag, part);
      } else {
        boolean returns = node instanceof Node.Tag tag && tag.kind() == Node.TagKind.RETURN;
        forEachTag(node.children(), returns ? DocPart.of("return") : part, action);
      }
    }
  }

  /// The item's own text for a part, or else that of a lender.
  public static List<DocText> ownOrBorrowed(DocumentedItem documented, DocPart part) {
    return ownOrBorrowed(documented, part, new HashSet<>());
  }

  static List<DocText> ownOrBorrowed(DocumentedItem documented, DocPart part, Set<Symbol> asked) {
    List<DocText> texts = part.writtenOn(documented);
    for (DocumentedItem lender :
        texts.isEmpty() ? lenders(documented) : List.<DocumentedItem>of()) {
      texts = texts.isEmpty() ? borrowed(documented, part, lender, asked) : texts;
    }
    return texts;
  }

  /// What a lender has, itself or from others, for a part of the borrower's docs.
  ///
  /// @param asked the lenders so far, which ends a cycle
  static List<DocText> borrowed(
      DocumentedItem borrower, DocPart part, DocumentedItem lender, Set<Symbol> asked) {
    DocPart same = part.byNameIn(borrower, lender);
    return same == null || !asked.add(lender.item().symbol())
        ? List.of()
        : Inheritance.unresolved(lender, same, asked);
  }

  /// The exceptions that the lenders' docs name, and that the borrower can throw too.
  public static Set<DocPart> exceptions(DocumentedItem borrower) {
    Set<DocPart> parts = new LinkedHashSet<>();
    Set<Symbol> asked = new HashSet<>(Set.of(borrower.item().symbol()));
    for (Deque<DocumentedItem> left = new ArrayDeque<>(lenders(borrower)); !left.isEmpty(); ) {
      DocumentedItem lender = left.pop();
      if (borrower.item() instanceof MethodItem own
          && lender.item() instanceof MethodItem other
          && asked.add(other.symbol())) {
        TypeEntry home = requireNonNull(lender.type());
        boolean throwsAll =
            other.exceptions().stream()
                .filter(home::isChecked)
                .allMatch(
                    thrown -> !Collections.disjoint(home.superclassesOf(thrown), own.exceptions()));
        for (BlockTag tag : lender.tags("throws")) {
          Referent named = requireNonNull(lender.comment()).links().get(tag.reference());
          if (named != null
              && named.target().symbol() instanceof TypeSymbol exception
              && (throwsAll || !home.isChecked(exception))) {
            parts.add(DocPart.thrown(lender, tag));
          }
        }
        left.addAll(lenders(lender));
      }
    }
    return parts;
  }

  /// Whether what a tag borrows comes, in the end, from the text that the tag stands in.
  static boolean isCycle(DocText text, Node.Tag tag) {
    Set<List<Object>> seen = new HashSet<>();
    Deque<DocText> left = new ArrayDeque<>(Inheritance.follow(text, tag));
    while (!left.isEmpty()) {
      DocText next = left.pop();
      if (seen.add(place(next))) {
        forEachTag(
            next.nodes(),
            next.docPart(),
            (inner, part) ->
                left.addAll(
                    Inheritance.follow(
                        new DocText(next.documented(), part, null, List.of()), inner)));
      }
    }
    return seen.contains(place(text));
  }

  private static List<Object> place(DocText text) {
    return List.of(text.documented().item().symbol(), text.docPart());
  }
}
