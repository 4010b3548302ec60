package dev.docspan.internal.render;

import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.Span;
import dev.docspan.internal.model.Target;
import java.util.IdentityHashMap;
import java.util.Map;

/// Writes a file's text with its colours, its line anchors, and a link on each identifier.
public final class SourceRenderer {
  private final Listing listing;
  private final String text;
  private final Links links;
  private final StringBuilder out;
  private final Map<Target, String> startTags = new IdentityHashMap<>();
  private int line;
  private int nextLineEnd = -1;

  private SourceRenderer(Listing listing, Links links) {
    this.listing = listing;
    this.text = listing.text();
    this.links = links;
    this.out = new StringBuilder(text.length() * 4);
  }

  public static Html render(Listing listing, Links links) {
    return new SourceRenderer(listing, links).render();
  }

  private Html render() {
    Highlighter highlighter = new Highlighter(text, out, this::lines);
    startLine(0);
    int at = 0;
    for (Span span : listing.spans()) {
      // A reference in a comment may span lines, and a line's anchor cannot stand inside a link.
      String start =
          span.declares()
              ? declaration(span.target())
              : startTags.computeIfAbsent(span.target(), this::use);
      if (!start.isEmpty() && span.start() >= at) {
        highlighter.write(at, span.start());
        at = Math.min(span.end(), nextLineEnd);
        out.append(start);
        highlighter.write(span.start(), at);
        out.append(start.startsWith("<a") ? "</a>" : "</span>");
      }
    }
    highlighter.write(at, text.length());
    return new Html(out.toString());
  }

  private String use(Target target) {
    Href href = links.definition(target);
    StringBuilder tag = new StringBuilder();
    if (href != null) {
      href.open(tag, Href.Kind.SOURCE);
    }
    return tag.toString();
  }

  private String declaration(Target target) {
    String id = Urls.sourceId(target.symbol());
    if (!links.claim(id)) {
      return "";
    }
    Href docs = target.symbol() instanceof LocalSymbol ? null : links.docs(target);
    StringBuilder tag =
        new StringBuilder(docs == null ? "<span" : "<a class=\"" + docs.style() + "\"");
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

  private void startLine(int start) {
    nextLineEnd = start;
    while (nextLineEnd < text.length()
        && text.charAt(nextLineEnd) != '\n'
        && text.charAt(nextLineEnd) != '\r') {
      nextLineEnd++;
    }
    if (start < text.length() || line == 0) {
      line++;
      out.append("<a id=\"line-")
          .append(line)
          .append("\" href=\"#line-")
          .append(line)
          .append("\"></a>");
    }
  }
}
