package dev.docspan.internal.index.inheritance;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Finds the docs that apply to an item, by javadoc's rules.
public final class Inheritance {
  // Ends a cycle of `{@inheritDoc}`s, which models from different compiles can form.
  private static final int MAX_STEPS = 1000;

  private Inheritance() {}

  /// The text for one part of an item's docs: its own, else a lender's, else the nearest overridden
  /// method's. Text that is only `{@inheritDoc}` is replaced by what it inherits.
  public static List<DocText> find(DocumentedItem documented, DocPart docPart) {
    return resolved(unresolved(documented, docPart, new HashSet<>()));
  }

  static List<DocText> unresolved(DocumentedItem documented, DocPart docPart, Set<Symbol> lenders) {
    List<DocText> own = Borrowing.ownOrBorrowed(documented, docPart, lenders);
    return own.isEmpty() && documented.item() instanceof MethodItem
        ? above(documented, docPart, null, lenders)
        : own;
  }

  /// The item whose `@param` tags apply: a canonical constructor with none takes its record's.
  public static DocumentedItem parametersFrom(DocumentedItem documented) {
    TypeEntry type = documented.type();
    boolean canonical =
        type != null
            && type.item().kind() == ItemKind.RECORD
            && documented.item().kind() == ItemKind.CONSTRUCTOR
            && documented.tags("param").isEmpty()
            && erasures(documented.item()).equals(erasures(type.item()));
    return type != null && canonical ? DocumentedItem.of(type) : documented;
  }

  private static List<String> erasures(Item item) {
    return Lists.transform(item.parameters(), parameter -> parameter.type().spell(true));
  }

  public static List<DocText> resolved(List<DocText> docTexts) {
    if (docTexts.isEmpty() || (docTexts.size() == 1 && docTexts.get(0).loneInheritDoc() == null)) {
      return docTexts;
    }
    List<DocText> result = new ArrayList<>();
    Deque<DocText> queue = new ArrayDeque<>(docTexts);
    for (int steps = 0; !queue.isEmpty(); steps++) {
      DocText docText = queue.removeFirst();
      Node.Tag lone = steps < MAX_STEPS ? docText.loneInheritDoc() : null;
      List<DocText> inherited = lone == null ? List.of() : expand(docText, lone);
      if (inherited.isEmpty()) {
        result.add(docText);
      }
      Lists.reverse(inherited).forEach(queue::addFirst);
    }
    return result;
  }

  /// The text that an `{@inheritDoc}` in `docText` inherits.
  public static List<DocText> expand(DocText docText, Node.Tag inheritDoc) {
    return Borrowing.isAskedBy(inheritDoc) && Borrowing.isCycle(docText, inheritDoc)
        ? List.of()
        : follow(docText, inheritDoc);
  }

  /// The same, also where that leads round in a circle.
  static List<DocText> follow(DocText docText, Node.Tag inheritDoc) {
    DocumentedItem documented = docText.documented();
    if (!Borrowing.isAskedBy(inheritDoc)) {
      return above(documented, docText.docPart(), named(documented, inheritDoc), new HashSet<>());
    }
    DocumentedItem lender = Borrowing.lender(documented, inheritDoc);
    return lender == null
        ? List.of()
        : Borrowing.borrowed(documented, docText.docPart(), lender, new HashSet<>());
  }

  /// The nearest overridden method whose source is not at hand: its docs can only be linked to.
  public static @Nullable DocumentedItem outside(
      DocumentedItem documented, Node.@Nullable Tag inheritDoc) {
    if (inheritDoc != null && Borrowing.isAskedBy(inheritDoc)) {
      DocumentedItem lender = Borrowing.lender(documented, inheritDoc);
      return lender == null ? null : outside(lender, null);
    }
    DocumentedItem found = null;
    for (DocumentedItem parent :
        parents(documented, inheritDoc == null ? null : named(documented, inheritDoc))) {
      TypeEntry type = parent.type();
      TypeSymbol best = found == null ? null : found.target().type();
      // Prefer a subtype's method: `List.equals` says more than `Collection.equals`.
      if (type != null
          && type.isOutside()
          && !type.isUndocumented()
          && (best == null
              || type.ancestors().stream()
                  .anyMatch(above -> above.entry().symbol().equals(best)))) {
        found = parent;
      }
    }
    return found;
  }

  /// The type that an `{@inheritDoc Type}` names.
  static @Nullable TypeSymbol named(DocumentedItem documented, Node.Tag inheritDoc) {
    Referent referent =
        documented.comment() == null
            ? null
            : documented.comment().links().get(inheritDoc.reference());
    return referent == null ? null : referent.target().type();
  }

  private static List<DocText> above(
      DocumentedItem documented, DocPart docPart, @Nullable TypeSymbol from, Set<Symbol> lenders) {
    for (DocumentedItem parent : parents(documented, from)) {
      List<DocText> written =
          Borrowing.ownOrBorrowed(parent, inParent(docPart, documented, parent), lenders);
      if (!written.isEmpty()
          && parent.tags("hidden").isEmpty()
          && !requireNonNull(parent.type()).hides(parent.item())) {
        return written;
      }
    }
    return List.of();
  }

  /// The part of an overridden method's docs that stands for `docPart`. They differ if the method
  /// throws a type variable of its class, which the subclass fills in.
  private static DocPart inParent(
      DocPart docPart, DocumentedItem documented, DocumentedItem parent) {
    if (docPart.exception().isEmpty() || !(parent.item() instanceof MethodItem method)) {
      return docPart;
    }
    Substitution substitution =
        requireNonNull(documented.type())
            .substitutionOf(requireNonNull(parent.type()))
            .within(method);
    for (TypeRef thrown : method.thrown()) {
      TypeRef filled = substitution.apply(thrown);
      if (!filled.equals(thrown) && DocPart.thrown(documented, filled).equals(docPart)) {
        return DocPart.thrown(parent, thrown);
      }
    }
    return docPart;
  }

  /// What an item overrides or extends, the nearest first; with `from`, only that type and above.
  static List<DocumentedItem> parents(DocumentedItem documented, @Nullable TypeSymbol from) {
    TypeEntry type = documented.type();
    if (type == null) {
      return List.of();
    }
    for (Ancestor ancestor : from == null ? List.<Ancestor>of() : type.ancestors()) {
      if (ancestor.entry().symbol().equals(from)) {
        List<TypeSymbol> line = new ArrayList<>(List.of(from));
        ancestor.entry().ancestors().forEach(above -> line.add(above.entry().symbol()));
        return parents(documented, null).stream()
            .filter(parent -> line.contains(parent.target().type()))
            .sorted(Comparator.comparingInt(parent -> line.indexOf(parent.target().type())))
            .toList();
      }
    }
    List<DocumentedItem> parents = new ArrayList<>();
    if (documented.item() instanceof MethodItem method) {
      List<Member> above = type.members().overridden(method.symbol());
      for (Member overridden :
          Jdk.RUNNING <= OldSearchOrder.LAST_JDK ? OldSearchOrder.of(type, above) : above) {
        parents.add(DocumentedItem.of(overridden));
      }
    } else if (documented.item() instanceof TypeItem) {
      for (Ancestor ancestor : type.ancestors()) {
        if (!ancestor.entry().symbol().equals(TypeSymbol.OBJECT)) {
          parents.add(DocumentedItem.of(ancestor.entry()));
        }
      }
    }
    return parents;
  }
}
