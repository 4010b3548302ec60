package dev.docspan.internal.index;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A part of an item's docs that can be inherited by itself.
///
/// @param tag the block tag; empty for the main description
/// @param position of a parameter, or of a type parameter counted down from -1; names may differ
// between a method and its override
/// @param exception what a `@throws` is about: a qualified name, or a type parameter's position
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

  /// The slot of one of the author's `@throws` tags.
  public static Slot thrown(Author author, BlockTag tag) {
    String name = tag.reference() == null ? "?" : tag.reference().text();
    Referent referent =
        author.comment() == null ? null : author.comment().links().get(tag.reference());
    // A type variable resolves to its declaration, whose name is another.
    boolean named =
        referent != null
            && referent.target().symbol() instanceof TypeSymbol type
            && ("." + name).endsWith("." + type.simpleName());
    return thrown(
        author,
        named ? requireNonNull(requireNonNull(referent).target().type()).qualifiedName() : name);
  }

  /// The slot of a type in the author's `throws` clause.
  public static Slot thrown(Author author, TypeRef type) {
    return thrown(
        author,
        type instanceof TypeRef.Named named
            ? named.symbol().qualifiedName()
            : ((TypeRef.Variable) type).name());
  }

  private static Slot thrown(Author author, String name) {
    int position =
        Lists.transform(author.item().typeParameters(), TypeParameter::name).indexOf(name);
    return new Slot("throws", 0, position < 0 ? name : Integer.toString(position));
  }

  /// What the author itself wrote for this slot.
  public List<Passage> writtenBy(Author author) {
    Comment comment = author.comment();
    if (comment == null) {
      return List.of();
    }
    if (tag.isEmpty()) {
      boolean titled =
          author.item().symbol() instanceof DocumentSymbol guide
              && guide.isGuide()
              && DocumentItem.opening(comment) != null;
      List<Node> body = titled ? comment.body().subList(1, comment.body().size()) : comment.body();
      return body.isEmpty() ? List.of() : List.of(new Passage(author, this, null, body));
    }
    List<Passage> found = new ArrayList<>(1);
    String parameter = tag.equals("param") ? parameterName(author.item()) : "";
    for (BlockTag written : comment.tags()) {
      if (written.name().equals(tag)
          && (!tag.equals("param") || written.argument().equals(parameter))
          && (exception.isEmpty() || thrown(author, written).exception.equals(exception))) {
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
