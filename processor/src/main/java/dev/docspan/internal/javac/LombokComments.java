package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.parser.LombokSections;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.text.MappedText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Gives the members that Lombok generates the comments that its `delombok` would write.
final class LombokComments {
  /// Parses a part of the comment of a declaration in the file; null if it has none.
  interface Source {
    @Nullable ParsedComment commentOf(Symbol declaration, LombokSections.Part part);
  }

  private final Source source;
  private final Map<Symbol, Item> items = new HashMap<>();
  // The fields that have generated accessors.
  private final Set<Symbol> accessed = new HashSet<>();

  LombokComments(Collection<Item> declared, Source source) {
    this.source = source;
    declared.forEach(item -> items.put(item.symbol(), item));
    for (Item item : declared) {
      if (items.get(item.declaration().impliedBy()) instanceof FieldItem field) {
        accessed.add(field.symbol());
      }
    }
  }

  boolean hasAccessors(Item field) {
    return accessed.contains(field.symbol());
  }

  /// The comment of a field without what is meant for its accessors.
  @Nullable ParsedComment ofField(Item field) {
    ParsedComment parsed = source.commentOf(field.symbol(), LombokSections.Part.FIELD);
    return parsed == null ? null : with(parsed, parsed.comment().body(), otherTags(parsed));
  }

  /// The comment of a generated member; null if it gets none.
  @Nullable ParsedComment ofGenerated(MethodItem method) {
    Item origin = items.get(method.declaration().impliedBy());
    if (origin instanceof FieldItem) {
      return ofAccessor(method, origin);
    }
    if (origin instanceof MethodItem) {
      return ofBuilderMethod(method, origin);
    }
    boolean creates =
        method.symbol().isConstructor()
            || (method.is(Modifier.STATIC) && origin != null && origin.kind() == ItemKind.CLASS);
    return creates && origin != null && origin.kind() != ItemKind.RECORD
        ? ofConstructor(method)
        : null;
  }

  private @Nullable ParsedComment ofAccessor(MethodItem method, Item field) {
    LombokSections.Part part = partFor(method, (MemberSymbol) field.symbol());
    ParsedComment parsed = source.commentOf(field.symbol(), part);
    if (parsed == null) {
      return null;
    }
    List<BlockTag> tags = new ArrayList<>();
    for (Parameter parameter : method.parameters()) {
      parsed.comment().tags("param").stream()
          .limit(1)
          .forEach(tag -> tags.add(parameterTag(parameter, tag.content(), tag.range())));
    }
    // A `@return` outside the sections is the getter's.
    ParsedComment shared =
        requireNonNull(source.commentOf(field.symbol(), LombokSections.Part.FIELD));
    boolean ownText =
        part == LombokSections.Part.GETTER || !shared.text().text().equals(parsed.text().text());
    BlockTag returns = ownText ? parsed.comment().tag("return") : null;
    if (method.returnsValue() && returns != null) {
      tags.add(returns);
    } else if (method.returnsValue() && part != LombokSections.Part.GETTER) {
      tags.add(
          returnTag(
              part == LombokSections.Part.SETTER
                  ? "this object"
                  : "a copy of this object with the new value"));
    }
    tags.addAll(otherTags(parsed));
    if (parsed.comment().tag("deprecated") == null) {
      tags.addAll(shared.comment().tags("deprecated"));
    }
    return with(parsed, parsed.comment().body(), tags);
  }

  private static LombokSections.Part partFor(MethodItem method, MemberSymbol field) {
    String name = method.symbol().name();
    if (method.parameters().isEmpty()) {
      return LombokSections.Part.GETTER;
    }
    if (!method.symbol().owner().equals(field.owner()) || !name.matches("with\\p{Lu}.*")) {
      return LombokSections.Part.SETTER;
    }
    return method.parameters().get(0).name().equals(field.name())
        ? LombokSections.Part.WITHER
        : LombokSections.Part.WITH_BY;
  }

  /// A builder's method has the `@param` of the constructor or method that the builder calls.
  private @Nullable ParsedComment ofBuilderMethod(MethodItem method, Item called) {
    ParsedComment parsed = source.commentOf(called.symbol(), LombokSections.Part.FIELD);
    String name = method.parameters().get(0).name();
    BlockTag tag =
        parsed == null
            ? null
            : Iterables.find(
                parsed.comment().tags("param"), own -> own.argument().equals(name), null);
    return parsed == null || tag == null
        ? null
        : with(parsed, List.of(), List.of(tag, returnTag("this object")));
  }

  /// Each parameter has the `@param` of its field, or else the field's description.
  private @Nullable ParsedComment ofConstructor(MethodItem constructor) {
    TypeSymbol type = constructor.symbol().owner();
    List<BlockTag> tags = new ArrayList<>();
    for (Parameter parameter : constructor.parameters()) {
      ParsedComment field =
          source.commentOf(
              new MemberSymbol(type, parameter.name(), null), LombokSections.Part.FIELD);
      if (field != null) {
        BlockTag own = field.comment().tag("param");
        tags.add(
            parameterTag(
                parameter,
                own != null ? own.content() : field.comment().body(),
                field.comment().range()));
      }
    }
    if (tags.isEmpty()) {
      return null;
    }
    Comment comment =
        new Comment(
            Range.NONE,
            paragraph("Creates an instance of " + type.simpleName() + "."),
            ImmutableList.copyOf(tags),
            ImmutableList.of());
    return new ParsedComment(comment, false, MappedText.of("", 0, 0), ImmutableList.of());
  }

  private static List<BlockTag> otherTags(ParsedComment parsed) {
    return parsed.comment().tags().stream()
        .filter(tag -> !tag.name().equals("param") && !tag.name().equals("return"))
        .toList();
  }

  private static BlockTag parameterTag(
      Parameter parameter, ImmutableList<Node> content, Range range) {
    return new BlockTag(range, "param", parameter.name(), range, null, content);
  }

  private static BlockTag returnTag(String text) {
    return new BlockTag(Range.NONE, "return", "", Range.NONE, null, paragraph(text));
  }

  private static ImmutableList<Node> paragraph(String text) {
    return ImmutableList.of(
        new Node.Element(
            Range.NONE, "p", ImmutableMap.of(), ImmutableList.of(new Node.Text(Range.NONE, text))));
  }

  private static ParsedComment with(ParsedComment parsed, List<Node> body, List<BlockTag> tags) {
    Comment old = parsed.comment();
    return new ParsedComment(
        new Comment(
            old.range(), ImmutableList.copyOf(body), ImmutableList.copyOf(tags), old.footnotes()),
        parsed.markdown(),
        parsed.text(),
        parsed.flaws());
  }
}
