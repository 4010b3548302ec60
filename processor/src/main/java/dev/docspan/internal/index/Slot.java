package dev.docspan.internal.index;

import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A part of an item's docs that can be inherited by itself.
///
/// @param tag the block tag; empty for the main description
/// @param position of a parameter, or of a type parameter counted down from -1; names may differ
// between a method and its override
/// @param exception the simple name that a `@throws` is about
public record Slot(String tag, int position, String exception) {
  public static final Slot DESCRIPTION = of("");

  public static Slot of(String tag) {
    return new Slot(tag, 0, "");
  }

  public static Slot parameter(int position) {
    return new Slot("param", position, "");
  }

  public static Slot typeParameter(int position) {
    return new Slot("param", -1 - position, "");
  }

  public static Slot thrown(String name) {
    return new Slot("throws", 0, name.substring(name.lastIndexOf('.') + 1));
  }

  /// What the author itself wrote for this slot.
  public List<Passage> writtenBy(Author author) {
    Comment comment = author.comment();
    if (comment == null) {
      return List.of();
    }
    if (tag.isEmpty()) {
      return comment.body().isEmpty()
          ? List.of()
          : List.of(new Passage(author, this, null, comment.body()));
    }
    List<Passage> found = new ArrayList<>(1);
    String parameter = tag.equals("param") ? parameterName(author.item()) : "";
    for (BlockTag written : comment.tags()) {
      if (written.name().equals(tag)
          && (!tag.equals("param") || written.argument().equals(parameter))
          && (exception.isEmpty()
              || (written.reference() != null
                  && thrown(written.reference().text()).exception.equals(exception)))) {
        found.add(new Passage(author, this, written, written.content()));
      }
    }
    if (found.isEmpty() && tag.equals("return") && !comment.body().isEmpty()) {
      for (Node node : comment.body().get(0).children()) {
        if (node instanceof Node.Tag inline && inline.kind() == Node.TagKind.RETURN) {
          found.add(new Passage(author, this, null, inline.children()));
        }
      }
    }
    return found;
  }

  /// The name that a `@param` for this slot has on `item`.
  public @Nullable String parameterName(Item item) {
    if (position < 0) {
      List<TypeParameter> variables = item.typeParameters();
      return -1 - position < variables.size()
          ? "<" + variables.get(-1 - position).name() + ">"
          : null;
    }
    List<Parameter> parameters = item.parameters();
    return position < parameters.size() ? parameters.get(position).name() : null;
  }
}
