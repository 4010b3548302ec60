package dev.docspan.internal.render;

import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.urls.Definition;
import dev.docspan.internal.urls.Urls;
import java.util.IdentityHashMap;
import java.util.Map;

/// Writes a file's text with its colours, its line anchors, and a link on each identifier.
public final class SourceRenderer {
  private final Listing listing;
  private final String text;
  private final Links links;
  private final StringBuilder out;
  private final IdentityHashMap<Target, String> startTags = new IdentityHashMap<>();
  private final StringBuilder tag = new StringBuilder();
  private int line;
  private int nextFeed = -1;
  private int nextReturn = -1;
  private int nextLineEnd;

  private SourceRenderer(Listing listing, Links links) {
    this.listing = listing;
    this.text = listing.text();
    this.links = links;
    this.out = links.buffer();
  }

  /// `calls` are the spans that usage examples lead to, each with the method that it calls.
  public static Html render(Listing listing, Map<Integer, MemberSymbol> calls, Links links) {
    return new SourceRenderer(listing, links).render(calls);
  }

  private Html render(Map<Integer, MemberSymbol> calls) {
    Highlighter highlighter = new Highlighter(text, out, this::lines);
    startLine(0);
    int at = 0;
    for (int span = 0; span < listing.size(); span++) {
      Target target = listing.target(span);
      String start = listing.declares(span) ? declaration(target) : startTags.get(target);
      start = start != null ? start : use(target);
      if (!start.isEmpty() && listing.start(span) >= at) {
        highlighter.write(at, listing.start(span));
        // A reference in a comment may span lines, and a line's anchor cannot stand inside a link.
        at = Math.min(listing.end(span), nextLineEnd);
        MemberSymbol called = calls.get(span);
        String id = called == null ? null : Definition.callId(called);
        boolean marked = id != null && links.claim(id);
        out.append(marked ? "<mark id=\"" + id + "\">" : "").append(start);
        highlighter.write(listing.start(span), at);
        out.append(start.startsWith("<a") ? "</a>" : "</span>").append(marked ? "</mark>" : "");
      }
    }
    highlighter.write(at, text.length());
    return new Html(out.toString());
  }

  private String use(Target target) {
    Href href = links.definition(target);
    tag.setLength(0);
    if (href != null) {
      href.open(tag, Href.Kind.SOURCE);
    }
    String start = tag.toString();
    startTags.put(target, start);
    return start;
  }

  private String declaration(Target target) {
    String id = Urls.sourceId(target.symbol());
    if (!links.claim(id)) {
      return "";
    }
    Href docs = target.symbol() instanceof LocalSymbol ? null : links.docs(target);
    tag.setLength(0);
    tag.append(docs == null ? "<span" : "<a");
    if (docs != null) {
      Html.attribute(tag, "class", docs.style());
    }
    Html.attribute(tag, "id", id);
    if (docs != null) {
      Html.attribute(tag, "href", docs.url());
    }
    return tag.append('>').toString();
  }

  private void lines(int from, int to) {
    int at = from;
    while (nextLineEnd < to) {
      Html.escape(out, text, at, nextLineEnd, false);
      out.append('\n');
      at = Math.min(to, nextLineEnd + (text.startsWith("\r\n", nextLineEnd) ? 2 : 1));
      startLine(at);
    }
    Html.escape(out, text, at, to, false);
  }

  private int find(char c, int from) {
    int at = text.indexOf(c, from);
    return at < 0 ? text.length() : at;
  }

  private void startLine(int start) {
    nextFeed = nextFeed >= start ? nextFeed : find('\n', start);
    nextReturn = nextReturn >= start ? nextReturn : find('\r', start);
    nextLineEnd = Math.min(nextFeed, nextReturn);
    if (start < text.length() || line == 0) {
      line++;
      // The anchor has no href: thousands of links would hinder a keyboard or a screen reader.
      out.append("<a id=\"line-").append(line).append("\"></a>");
    }
  }
}
