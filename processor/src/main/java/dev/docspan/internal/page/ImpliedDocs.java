package dev.docspan.internal.page;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.docspan.internal.index.Anchors;
import dev.docspan.internal.index.Author;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Passage;
import dev.docspan.internal.index.Slot;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Docs for the members that the compiler declares, where nobody could write a comment.
final class ImpliedDocs {
  private ImpliedDocs() {}

  static @Nullable Passage description(Author author) {
    TypeEntry type = author.type();
    if (type == null || !(author.item() instanceof MethodItem method)) {
      return null;
    }
    String name = method.symbol().name();
    List<Parameter> components = type.item().components();
    for (int i = 0; i < components.size() && method.parameters().isEmpty(); i++) {
      if (components.get(i).name().equals(name)) {
        return Iterables.getFirst(
            Slot.parameter(i).writtenBy(Author.of(type)),
            sentence(author, "Returns the record's component of this name."));
      }
    }
    if (method.declaration().impliedBy() instanceof MemberSymbol from
        && type.declared(from) instanceof FieldItem field) {
      // A generated accessor takes its field's comment.
      return Iterables.getFirst(
          Slot.DESCRIPTION.writtenBy(Author.of(new Member(type, field, Substitution.NONE))), null);
    }
    if (method.declaration().impliedBy() == null) {
      return null;
    }
    return switch (type.item().kind().noun() + " " + name) {
      case "enum values" ->
          sentence(
              author,
              "Returns a new array of this enum's constants, in the order of their declaration.");
      case "enum valueOf" ->
          sentence(
              author,
              "Returns the constant that has exactly this name, or throws IllegalArgumentException.");
      case "record <init>" -> sentence(author, "Creates a record from its components.");
      case "record equals" ->
          sentence(
              author,
              "Tells whether the other object is a record of this class with equal components.");
      case "record hashCode" ->
          sentence(author, "Returns a hash code derived from all components.");
      case "record toString" ->
          sentence(author, "Returns the record's name, and the name and value of each component.");
      default -> null;
    };
  }

  /// Whose `@param` tags apply: a canonical constructor that has none takes its record's.
  static Author parametersFrom(Author author) {
    TypeEntry type = author.type();
    boolean canonical =
        type != null
            && type.item().kind() == ItemKind.RECORD
            && author.item().kind() == ItemKind.CONSTRUCTOR
            && author.tags("param").isEmpty()
            && erasures(author.item()).equals(erasures(type.item()));
    return type != null && canonical ? Author.of(type) : author;
  }

  private static List<String> erasures(Item item) {
    return Lists.transform(item.parameters(), parameter -> Anchors.spell(parameter.type(), true));
  }

  private static Passage sentence(Author author, String text) {
    return new Passage(
        author,
        Slot.DESCRIPTION,
        null,
        List.of(
            new Node.Element(
                Range.NONE,
                "p",
                ImmutableMap.of(),
                ImmutableList.of(new Node.Text(Range.NONE, text)))));
  }
}
