package dev.docspan.internal.export;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.index.inheritance.Inheritance;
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
record CommentJson(PageParts parts, DocumentedItem documented, JsonWriter json) {
  void write() throws IOException {
    DocText description = ItemDocs.description(documented);
    List<DocText> tags = tags();
    tags.removeIf(text -> parts.index.options().tags().hides(text.docPart().tag()));
    if (description == null && documented.comment() == null && tags.isEmpty()) {
      return;
    }
    Links links = parts.links;
    CommentRenderer renderer = new CommentRenderer(links, 1);
    json.name("comment")
        .beginObject()
        .name("summary")
        .value(ItemDocs.plainSummary(documented, links));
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
      DocText docText = requireNonNull(description).with(section.nodes());
      json.beginObject()
          .name("kind")
          .value(section.kind().id())
          .name("title")
          .value(PlainText.of(section.heading().children(), docText.documented(), links))
          .name("text")
          .value(Markdown.of(renderer.blocks(docText)))
          .endObject();
    }
    json.endArray().name("tags").beginArray();
    for (DocText docText : tags) {
      json.beginObject()
          .name("name")
          .value(docText.tag() == null ? docText.docPart().tag() : docText.tag().name())
          .name("argument")
          .value(Strings.emptyToNull(argument(docText)))
          .name("text")
          .value(Markdown.of(renderer.blocks(docText)));
      origin(docText);
      json.endObject();
    }
    json.endArray()
        .name("footnotes")
        .value(Strings.emptyToNull(Markdown.of(renderer.footnotes(documented))));
    links(Stream.concat(Stream.ofNullable(description), tags.stream()).map(DocText::documented));
    json.endObject();
  }

  /// The item's own block tags, and then those that it inherits.
  private List<DocText> tags() {
    List<DocText> tags = new ArrayList<>();
    for (BlockTag tag :
        documented.comment() == null ? List.<BlockTag>of() : documented.comment().tags()) {
      tags.add(new DocText(documented, docPart(tag), tag, tag.content()));
    }
    if (documented.item() instanceof MethodItem method) {
      List<DocPart> docParts = new ArrayList<>();
      for (int at = -method.typeParameters().size(); at < method.parameters().size(); at++) {
        docParts.add(DocPart.parameter(at));
      }
      docParts.add(DocPart.of("return"));
      method.thrown().forEach(thrown -> docParts.add(DocPart.thrown(documented, thrown)));
      docParts.addAll(List.of(DocPart.of("spec"), DocPart.of("see")));
      for (DocPart docPart : docParts) {
        if (docPart.writtenOn(documented).isEmpty()) {
          tags.addAll(Inheritance.find(documented, docPart));
        }
      }
    }
    return tags;
  }

  private String argument(DocText docText) {
    BlockTag tag = docText.tag();
    if (docText.docPart().tag().equals("param")) {
      return requireNonNull(docText.docPart().parameterName(documented.item()));
    }
    return tag == null
        ? ""
        : tag.reference() != null && tag.argument().isEmpty()
            ? tag.reference().text()
            : tag.argument();
  }

  private void origin(DocText docText) throws IOException {
    Item from = docText.documented().item();
    if (from instanceof MethodItem && !from.symbol().equals(documented.item().symbol())) {
      json.name("inheritedFrom").value(ApiJson.id(docText.documented().target(), parts.index));
    }
  }

  private void links(Stream<DocumentedItem> others) throws IOException {
    Map<String, Referent> byText = new LinkedHashMap<>();
    Stream.concat(Stream.of(documented), others)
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

  /// The part of the docs that an `{@inheritDoc}` in this tag would inherit.
  private DocPart docPart(BlockTag tag) {
    Item item = documented.item();
    for (int position = -item.typeParameters().size();
        tag.name().equals("param") && position < item.parameters().size();
        position++) {
      if (tag.argument().equals(DocPart.parameter(position).parameterName(item))) {
        return DocPart.parameter(position);
      }
    }
    return tag.name().equals("throws")
        ? DocPart.thrown(documented, tag)
        : DocPart.of(tag.name().equals("param") ? "unmatched" : tag.name());
  }
}
