package dev.docspan.internal.page;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.model.FieldItem;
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

  static @Nullable DocText description(DocumentedItem documented) {
    TypeEntry type = documented.type();
    if (type == null || !(documented.item() instanceof MethodItem method)) {
      return null;
    }
    String name = method.symbol().name();
    List<Parameter> components = type.item().components();
    for (int i = 0; i < components.size() && method.parameters().isEmpty(); i++) {
      if (components.get(i).name().equals(name)) {
        return Iterables.getFirst(
            DocPart.parameter(i).writtenOn(DocumentedItem.of(type)),
            sentence(documented, "Returns the record's component of this name."));
      }
    }
    if (method.declaration().impliedBy() instanceof MemberSymbol from
        && type.declared(from) instanceof FieldItem field) {
      // A generated accessor takes its field's comment.
      return Iterables.getFirst(
          DocPart.DESCRIPTION.writtenOn(
              DocumentedItem.of(new Member(type, field, Substitution.NONE))),
          null);
    }
    if (method.declaration().impliedBy() == null) {
      return null;
    }
    return switch (type.item().kind().noun() + " " + name) {
      case "enum values" ->
          sentence(
              documented,
              "Returns a new array of this enum's constants, in the order of their declaration.");
      case "enum valueOf" ->
          sentence(
              documented,
              "Returns the constant that has exactly this name, or throws IllegalArgumentException.");
      case "record <init>" -> sentence(documented, "Creates a record from its components.");
      case "record equals" ->
          sentence(
              documented,
              "Tells whether the other object is a record of this class with equal components.");
      case "record hashCode" ->
          sentence(documented, "Returns a hash code derived from all components.");
      case "record toString" ->
          sentence(
              documented, "Returns the record's name, and the name and value of each component.");
      default -> null;
    };
  }

  private static DocText sentence(DocumentedItem documented, String text) {
    return new DocText(
        documented,
        DocPart.DESCRIPTION,
        null,
        List.of(
            new Node.Element(
                Range.NONE,
                "p",
                ImmutableMap.of(),
                ImmutableList.of(new Node.Text(Range.NONE, text)))));
  }
}
