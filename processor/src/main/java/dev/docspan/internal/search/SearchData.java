package dev.docspan.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.page.ItemDocs;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.SourcePages;
import dev.docspan.internal.page.TermAnchors;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.PlainText;
import dev.docspan.internal.text.JsonText;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// The data of the search by name and by words, and of the sidebar's lists.
public final class SearchData {
  private final PageParts parts;
  private final Links links;
  private final DataScript script;
  private final JsonWriter json;

  public SearchData(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
    this.script = new DataScript(links);
    this.json = script.json;
  }

  /// For each section: its prefix, with the coordinates if it is a dependency's, and each entry as
  /// its kind (a capital if it is deprecated) and key. A type's key is followed by the ranks of its
  /// supertypes among all types, and a term's by its anchor if that is not the usual one.
  public byte[] names(TermAnchors anchors) throws IOException {
    Map<String, Integer> ranks = new HashMap<>();
    parts
        .index
        .shownPackages()
        .forEach(entry -> entry.shownTypes().forEach(type -> ranks.put(type.page(), ranks.size())));
    json.beginArray();
    for (SearchSection section : SearchSection.all(parts.index)) {
      String dependency = section.home() == null ? "" : section.home().dependency();
      json.beginArray().value(section.prefix() + (dependency.isEmpty() ? "" : "\t" + dependency));
      for (SearchSection.Entry entry : section.entries(links)) {
        DocumentedItem documented = entry.documented();
        StringBuilder text =
            new StringBuilder()
                .append(
                    documented != null && documented.isDeprecated()
                        ? Ascii.toUpperCase(entry.kind())
                        : entry.kind())
                .append(entry.key());
        SearchSection.Term term = entry.term();
        if (term != null) {
          String anchor = anchors.next(term.page(), term.itemAnchor(), term.tag().argument());
          if (!anchor.equals(TermAnchors.usual(term.tag().argument()))) {
            text.append('\t').append(anchor);
          }
        } else if (documented != null && documented.item() instanceof TypeItem) {
          for (Ancestor ancestor : requireNonNull(documented.type()).ancestors()) {
            if (ancestor.direct() && ancestor.entry().shown()) {
              text.append('\t').append(ranks.get(ancestor.entry().page()));
            }
          }
        }
        json.value(text.toString());
      }
      json.endArray();
    }
    json.endArray();
    // One dependency on everything covers this file, and is far shorter than a list of all types.
    links.dependOnlyOn(PageKey.EVERYTHING);
    return script.bytes();
  }

  /// For each entry of a section, its signature and its first sentence.
  public byte[] summaries(SearchSection section) throws IOException {
    json.beginArray();
    for (SearchSection.Entry entry : section.entries(links)) {
      Member member = entry.member();
      DocumentedItem documented = entry.documented();
      json.value(member == null ? "" : parts.signatures.plain(member));
      json.value(
          documented == null
              ? ""
              : entry.term() != null
                  ? PlainText.of(entry.term().tag().children(), documented, links)
                  : ItemDocs.plainSummary(documented, links));
    }
    json.endArray();
    return script.bytes();
  }

  /// For each entry of a section, the text of its own comment.
  public byte[] words(SearchSection section) throws IOException {
    json.beginArray();
    for (SearchSection.Entry entry : section.entries(links)) {
      DocumentedItem documented = entry.documented();
      Comment comment = documented == null || entry.term() != null ? null : documented.comment();
      List<Node> nodes = new ArrayList<>(comment == null ? List.of() : comment.body());
      for (BlockTag tag :
          comment == null
              ? List.<BlockTag>of()
              : Iterables.concat(comment.tags(), comment.footnotes())) {
        if (!Set.of("author", "see", "since", "version").contains(tag.name())
            && !links.index().options().tags().hides(tag.name())) {
          nodes.addAll(tag.content());
        }
      }
      json.value(documented == null ? "" : PlainText.of(nodes, documented, links));
    }
    json.endArray();
    return script.packed();
  }

  public byte[] siblings(PackageEntry entry) throws IOException {
    links.dependOn(PageKey.onContents(entry.name()));
    JsonText.array(
        json,
        entry.shownTypes().stream().sorted(TypeEntry.BY_NAME).map(SearchSection::key).toList());
    return script.bytes();
  }

  /// The name and the folder of each of the project's packages.
  public byte[] packages() throws IOException {
    json.beginArray();
    for (PackageEntry entry : parts.index.ownPackages()) {
      JsonText.array(json, List.of(entry.symbol().displayName(), entry.folder()));
    }
    json.endArray();
    return script.bytes();
  }

  /// For each package, its folder and then the names of its source pages.
  public byte[] files() throws IOException {
    links.dependOn(PageKey.EVERYTHING);
    json.beginArray();
    for (PackageEntry entry : parts.index.packages()) {
      if (!entry.sources().isEmpty()) {
        json.beginArray().value(entry.folder()).value(SourcePages.title(entry));
        for (FileModel file : entry.sources()) {
          json.value(Urls.stem(links.index(), file.file()).substring(entry.folder().length()));
        }
        json.endArray();
      }
    }
    json.endArray();
    return script.bytes();
  }
}
