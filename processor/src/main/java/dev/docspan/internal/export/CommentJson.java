package dev.docspan.internal.export;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.index.Author;
import dev.docspan.internal.index.Inheritance;
import dev.docspan.internal.index.Passage;
import dev.docspan.internal.index.Slot;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Section;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.page.ItemDocs;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.PlainText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/// The `comment` of an item in `api.json`.
record CommentJson(PageParts parts, Author author, JsonWriter json) {
  void write() throws IOException {
    Passage description = ItemDocs.description(author);
    List<Passage> tags = tags();
    if (description == null && author.comment() == null && tags.isEmpty()) {
      return;
    }
    Links links = parts.links;
    CommentRenderer renderer = new CommentRenderer(links, 1);
    json.name("comment").beginObject().name("summary").value(ItemDocs.plainSummary(author, links));
    List<Section> sections = description == null ? List.of() : Section.in(description.nodes());
    Set<Node> apart = Sets.newIdentityHashSet();
    for (Section section : sections) {
      apart.add(section.heading());
      apart.addAll(section.nodes());
    }
    json.name("description")
        .value(
            description == null
                ? ""
                : Markdown.of(
                    renderer.blocks(
                        description.with(
                            description.nodes().stream()
                                .filter(node -> !apart.contains(node))
                                .toList()))));
    if (description != null) {
      origin(description);
    }
    json.name("sections").beginArray();
    for (Section section : sections) {
      Passage passage = requireNonNull(description).with(section.nodes());
      json.beginObject()
          .name("kind")
          .value(section.kind().id())
          .name("title")
          .value(PlainText.of(section.heading().children(), passage.author(), links))
          .name("text")
          .value(Markdown.of(renderer.blocks(passage)))
          .endObject();
    }
    json.endArray().name("tags").beginArray();
    for (Passage passage : tags) {
      json.beginObject()
          .name("name")
          .value(passage.tag() == null ? passage.slot().tag() : passage.tag().name())
          .name("argument")
          .value(Strings.emptyToNull(argument(passage)))
          .name("text")
          .value(Markdown.of(renderer.blocks(passage)));
      origin(passage);
      json.endObject();
    }
    json.endArray()
        .name("footnotes")
        .value(Strings.emptyToNull(Markdown.of(renderer.footnotes(author))));
    links(Stream.concat(Stream.ofNullable(description), tags.stream()).map(Passage::author));
    json.endObject();
  }

  /// The item's own block tags, and then those that it inherits.
  private List<Passage> tags() {
    List<Passage> tags = new ArrayList<>();
    for (BlockTag tag : author.comment() == null ? List.<BlockTag>of() : author.comment().tags()) {
      tags.add(new Passage(author, slot(tag), tag, tag.content()));
    }
    if (author.item() instanceof MethodItem method) {
      List<Slot> slots = new ArrayList<>();
      for (int at = -method.typeParameters().size(); at < method.parameters().size(); at++) {
        slots.add(Slot.parameter(at));
      }
      slots.add(Slot.of("return"));
      method.thrown().forEach(thrown -> slots.add(Slot.thrown(author, thrown)));
      slots.addAll(List.of(Slot.of("spec"), Slot.of("see")));
      for (Slot slot : slots) {
        if (slot.writtenBy(author).isEmpty()) {
          tags.addAll(Inheritance.find(author, slot));
        }
      }
    }
    return tags;
  }

  private String argument(Passage passage) {
    BlockTag tag = passage.tag();
    if (passage.slot().tag().equals("param")) {
      return requireNonNull(passage.slot().parameterName(author.item()));
    }
    return tag == null
        ? ""
        : tag.reference() != null && tag.argument().isEmpty()
            ? tag.reference().text()
            : tag.argument();
  }

  private void origin(Passage passage) throws IOException {
    Item from = passage.author().item();
    if (from instanceof MethodItem && !from.symbol().equals(author.item().symbol())) {
      json.name("inheritedFrom").value(ApiJson.id(passage.author().target(), parts.index));
    }
  }

  private void links(Stream<Author> others) throws IOException {
    Map<String, Referent> byText = new LinkedHashMap<>();
    Stream.concat(Stream.of(author), others)
        .flatMap(writer -> Stream.ofNullable(writer.comment()))
        .forEach(
            comment ->
                comment
                    .links()
                    .forEach((name, referent) -> byText.putIfAbsent(name.text(), referent)));
    json.name("links").beginArray();
    for (Map.Entry<String, Referent> link : byText.entrySet()) {
      Target target = link.getValue().target();
      Href url = parts.links.best(target);
      json.beginObject()
          .name("text")
          .value(link.getKey())
          .name("target")
          .value(ApiJson.id(target, parts.index));
      json.name("url").value(url == null ? null : url.url()).endObject();
    }
    json.endArray();
  }

  /// What an `{@inheritDoc}` in a tag would inherit.
  private Slot slot(BlockTag tag) {
    Item item = author.item();
    for (int position = -item.typeParameters().size();
        tag.name().equals("param") && position < item.parameters().size();
        position++) {
      if (tag.argument().equals(Slot.parameter(position).parameterName(item))) {
        return Slot.parameter(position);
      }
    }
    return tag.name().equals("throws")
        ? Slot.thrown(author, tag)
        : Slot.of(tag.name().equals("param") ? "unmatched" : tag.name());
  }
}
