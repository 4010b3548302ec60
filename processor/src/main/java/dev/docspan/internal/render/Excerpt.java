package dev.docspan.internal.render;

import dev.docspan.internal.index.usage.Use;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.LocalSymbol;

/// Writes a call from some source file on an item page.
public final class Excerpt {
  private Excerpt() {}

  /// The statement without its indent, with its names linked and that of the call marked.
  public static Html of(Listing listing, Use.Call call, Links links) {
    String code = call.statement().of(listing.text());
    int base = call.statement().start();
    int indent = code.length() - code.stripLeading().length();
    StringBuilder out = new StringBuilder("<pre><code class=\"language-java\">");
    Highlighter highlighter =
        new Highlighter(code, out, (from, to) -> writeDedented(out, code, from, to, indent));
    int at = indent;
    for (int span = listing.firstFrom(base);
        span < listing.size() && listing.end(span) <= call.statement().end();
        span++) {
      boolean called = span == call.span();
      Href href =
          called || listing.target(span).symbol() instanceof LocalSymbol
              ? null
              : links.best(listing.target(span));
      if (called || href != null) {
        highlighter.write(at, listing.start(span) - base);
        at = listing.end(span) - base;
        if (href != null) {
          href.open(out, Href.Kind.DOCS);
        }
        out.append(called ? "<mark>" : "");
        highlighter.write(listing.start(span) - base, at);
        out.append(called ? "</mark>" : "</a>");
      }
    }
    highlighter.write(at, code.length());
    return new Html(out.append("</code></pre>").toString());
  }

  private static void writeDedented(StringBuilder out, String code, int from, int to, int indent) {
    int copied = from;
    for (int at = from; at < to; at++) {
      if (code.charAt(at) == '\n' || (code.charAt(at) == '\r' && !code.startsWith("\n", at + 1))) {
        Html.escape(out, code, copied, at + 1, false);
        copied = at + 1;
        while (copied < to && copied <= at + indent && " \t".indexOf(code.charAt(copied)) >= 0) {
          copied++;
        }
      }
    }
    Html.escape(out, code, copied, to, false);
  }
}
