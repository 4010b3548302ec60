package dev.docspan.internal.index.inheritance;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// A part of an item's docs that can be inherited by itself.
///
/// @param tag the block tag; empty for the main description
/// @param position a parameter's index, or a type parameter's counted down from -1. A name would
///     not do, as an override may rename its parameters.
/// @param exception what a `@throws` is about: a qualified name, or a type parameter's position
public record DocPart(String tag, int position, String exception) {
  public static final DocPart DESCRIPTION = of("");

  public static DocPart of(String tag) {
    return new DocPart(tag, 0, "");
  }

  /// The part that one of the item's block tags documents; null for a `@param` that names nothing.
  public static @Nullable DocPart of(DocumentedItem documented, BlockTag tag) {
    if (!tag.name().equals("param")) {
      return tag.name().equals("throws") ? thrown(documented, tag) : of(tag.name());
    }
    return parameterNamed(documented.item(), tag.argument());
  }

  public static DocPart parameter(int position) {
    return new DocPart("param", position, "");
  }

  public static DocPart typeParameter(int position) {
    return new DocPart("param", -1 - position, "");
  }

  /// The part that one of the item's `@throws` tags documents.
  public static DocPart thrown(DocumentedItem documented, BlockTag tag) {
    String name = tag.reference() == null ? "?" : tag.reference().text();
    Referent referent =
        documented.comment() == null ? null : documented.comment().links().get(tag.reference());
    // A type variable resolves to the item that declares it, so keep its name as written.
    boolean named =
        referent != null
            && referent.target().symbol() instanceof TypeSymbol type
            && ("." + name).endsWith("." + type.simpleName());
    return thrown(
        documented,
        named ? requireNonNull(requireNonNull(referent).target().type()).qualifiedName() : name);
  }

  /// The part that documents a type in the item's `throws` clause.
  public static DocPart thrown(DocumentedItem documented, TypeRef type) {
    return thrown(
        documented,
        type instanceof TypeRef.Named named
            ? named.symbol().qualifiedName()
            : ((TypeRef.Variable) type).name());
  }

  private static DocPart thrown(DocumentedItem documented, String name) {
    int position =
        Lists.transform(documented.item().typeParameters(), TypeParameter::name).indexOf(name);
    return new DocPart("throws", 0, position < 0 ? name : Integer.toString(position));
  }

  /// The text that the item's own comment has for this part, without anything inherited.
  public List<DocText> writtenOn(DocumentedItem documented) {
    Comment comment = documented.comment();
    if (comment == null) {
      return List.of();
    }
    if (tag.isEmpty()) {
      boolean titled =
          documented.item().symbol() instanceof DocumentSymbol guide
              && guide.isGuide()
              && DocumentItem.opening(comment) != null;
      List<Node> body = titled ? comment.body().subList(1, comment.body().size()) : comment.body();
      return body.isEmpty() ? List.of() : List.of(new DocText(documented, this, null, body));
    }
    List<DocText> found = new ArrayList<>(1);
    String parameter = tag.equals("param") ? parameterName(documented.item()) : "";
    for (BlockTag written : comment.tags()) {
      if (written.name().equals(tag)
          && (!tag.equals("param") || written.argument().equals(parameter))
          && (exception.isEmpty() || thrown(documented, written).exception.equals(exception))) {
        found.add(new DocText(documented, this, written, written.content()));
      }
    }
    if (found.isEmpty() && tag.equals("return") && !comment.body().isEmpty()) {
      for (Node node : comment.body().get(0).children()) {
        if (node instanceof Node.Tag inline && inline.kind() == Node.TagKind.RETURN) {
          found.add(new DocText(documented, this, null, inline.children()));
        }
      }
    }
    return found;
  }

  /// The same part of another item's docs, with parameters matched by name; null if it has none.
  @Nullable DocPart byNameIn(DocumentedItem own, DocumentedItem other) {
    if (tag.equals("return")
        && !(own.item() instanceof MethodItem method && method.returnsValue())) {
      return null;
    }
    return tag.equals("param") ? parameterNamed(other.item(), parameterName(own.item())) : this;
  }

  private static @Nullable DocPart parameterNamed(Item item, @Nullable String name) {
    for (int position = -item.typeParameters().size();
        position < item.parameters().size();
        position++) {
      if (Objects.equals(name, parameter(position).parameterName(item))) {
        return parameter(position);
      }
    }
    return null;
  }

  /// The name that a `@param` for this part has on `item`.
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
