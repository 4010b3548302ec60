package dev.docspan.internal.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.inheritance.Borrowing;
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
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/// The `comment` of an item in `api.json`.
record CommentJson(PageParts parts, DocumentedItem documented, JsonWriter json) {
  void write() throws IOException {
    DocText description = ItemDocs.description(documented);
    IdentityHashMap<DocText, DocPart> parameters = new IdentityHashMap<>();
    List<DocText> tags = tags(parameters);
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
          .value(
              Strings.emptyToNull(
                  argument(docText, parameters.getOrDefault(docText, docText.docPart()))))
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
  ///
  /// @param parameters takes the part of this item that each inherited text documents
  private List<DocText> tags(IdentityHashMap<DocText, DocPart> parameters) {
    List<DocText> tags = new ArrayList<>();
    for (BlockTag tag :
        documented.comment() == null ? List.<BlockTag>of() : documented.comment().tags()) {
      tags.add(new DocText(documented, docPart(tag), tag, tag.content()));
    }
    if (documented.item() instanceof MethodItem method) {
      Set<DocPart> docParts = new LinkedHashSet<>();
      for (int at = -method.typeParameters().size(); at < method.parameters().size(); at++) {
        docParts.add(DocPart.parameter(at));
      }
      docParts.add(DocPart.of("return"));
      method.thrown().forEach(thrown -> docParts.add(DocPart.thrown(documented, thrown)));
      docParts.addAll(Borrowing.exceptions(documented));
      docParts.addAll(List.of(DocPart.of("spec"), DocPart.of("see")));
      for (DocPart docPart : docParts) {
        for (DocText docText :
            docPart.writtenOn(documented).isEmpty()
                ? Inheritance.find(documented, docPart)
                : List.<DocText>of()) {
          tags.add(docText);
          parameters.put(docText, docPart);
        }
      }
      for (String note : List.of("apiNote", "implSpec", "implNote")) {
        tags.addAll(
            documented.tags(note).isEmpty()
                ? Borrowing.ownOrBorrowed(documented, DocPart.of(note))
                : List.of());
      }
    }
    return tags;
  }

  private String argument(DocText docText, DocPart part) {
    BlockTag tag = docText.tag();
    if (part.tag().equals("param")) {
      return requireNonNull(part.parameterName(documented.item()));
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
    return requireNonNullElse(DocPart.of(documented, tag), DocPart.of("unmatched"));
  }
}
