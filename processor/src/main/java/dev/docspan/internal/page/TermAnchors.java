package dev.docspan.internal.page;

import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Html;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Finds the anchors of `{@index}` terms. A term gets a number after its id if anything else on its
/// page has that id, so they are read from a draft of the page.
public final class TermAnchors {
  private static final Pattern TERM = Pattern.compile("<(?:span|code) id=\"([^\"]*+)\">([^<]*+)</");

  private final Function<String, View.@Nullable Page> drafts;
  // The current page's docs: each member's under its anchor, and the page's own under "".
  private final Map<String, View.Docs> docs = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private String page = "";

  /// `drafts` builds the [View] of the page at a path.
  public TermAnchors(Function<String, View.@Nullable Page> drafts) {
    this.drafts = drafts;
  }

  /// A term's id when no other element has taken it; `search-index.js` derives the same.
  public static String usual(String term) {
    return term.replaceAll("\\s+", "");
  }

  /// The anchor of the next such term in the docs of the item at `itemAnchor`, or that anchor if
  /// the page gives the term none. The terms of one page must be asked for together.
  public String next(String path, String itemAnchor, String term) {
    if (!path.equals(page)) {
      open(path);
    }
    String id = usual(term);
    String text = new CodeLine().text(term).html().markup();
    String written = new CodeLine().text(id).html().markup().replace("\"", "&quot;");
    View.Docs own = docs.get(itemAnchor);
    for (Html html : own == null ? List.<Html>of() : parts(own)) {
      for (Matcher found = TERM.matcher(html.markup()); found.find(); ) {
        if (found.group(2).equals(text)
            && found.group(1).startsWith(written)
            && given.add(found.group(1))) {
          return id + found.group(1).substring(written.length());
        }
      }
    }
    return itemAnchor;
  }

  private void open(String path) {
    page = path;
    docs.clear();
    given.clear();
    View.Page view = drafts.apply(path);
    if (view instanceof View.TypePage type) {
      docs.put("", type.docs());
      for (View.Section section : type.sections()) {
        section.members().forEach(member -> docs.put(member.id(), member.docs()));
      }
    } else if (view instanceof View.IndexPage other && other.docs() != null) {
      docs.put("", other.docs());
    }
  }

  private static List<Html> parts(View.Docs docs) {
    List<Html> parts = new ArrayList<>(List.of(docs.body()));
    if (docs.deprecation() != null) {
      parts.add(docs.deprecation().reason());
    }
    docs.notes().forEach(notes -> notes.entries().forEach(note -> parts.add(note.text())));
    parts.add(docs.footnotes());
    return parts;
  }
}
