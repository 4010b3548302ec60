package dev.docspan.internal.site;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.docspan.internal.index.Author;
import dev.docspan.internal.index.Passage;
import dev.docspan.internal.index.Slot;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Section;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.Markdown;
import dev.docspan.internal.render.PlainText;
import dev.docspan.internal.text.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// The `comment` of an item in `api.json`.
record CommentJson(PageParts parts, Author author, Json json) {
  void write() {
    Passage description = ItemDocs.description(author);
    Comment own = author.comment();
    if (description == null && own == null) {
      return;
    }
    Links links = parts.links;
    CommentRenderer renderer = new CommentRenderer(links, 1);
    json.name("comment").object().name("summary").value(ItemDocs.plainSummary(author, links));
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
    if (description != null
        && description.author().item() instanceof MethodItem
        && !description.author().item().symbol().equals(author.item().symbol())) {
      json.name("inheritedFrom").value(ApiJson.id(description.author().target(), parts.index));
    }
    json.name("sections").array();
    for (Section section : sections) {
      Passage passage = requireNonNull(description).with(section.nodes());
      json.object()
          .name("kind")
          .value(section.kind().id())
          .name("title")
          .value(PlainText.of(section.heading().children(), passage.author(), links))
          .name("text")
          .value(Markdown.of(renderer.blocks(passage)))
          .endObject();
    }
    json.endArray().name("tags").array();
    for (BlockTag tag : own == null ? List.<BlockTag>of() : own.tags()) {
      json.object()
          .name("name")
          .value(tag.name())
          .optional(
              "argument",
              tag.reference() != null && tag.argument().isEmpty()
                  ? tag.reference().text()
                  : tag.argument());
      json.name("text")
          .value(Markdown.of(renderer.blocks(new Passage(author, slot(tag), tag, tag.content()))))
          .endObject();
    }
    json.endArray()
        .optional("footnotes", Markdown.of(renderer.footnotes(author)))
        .name("links")
        .array();
    Set<String> seen = new HashSet<>();
    for (Map.Entry<Reference, Referent> link :
        own == null ? Set.<Map.Entry<Reference, Referent>>of() : own.links().entrySet()) {
      Href url = links.best(link.getValue().target());
      if (seen.add(link.getKey().text())) {
        json.object()
            .name("text")
            .value(link.getKey().text())
            .name("target")
            .value(ApiJson.id(link.getValue().target(), parts.index))
            .optional("url", url == null ? null : url.url())
            .endObject();
      }
    }
    json.endArray().endObject();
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
