package dev.docspan.internal.render;

/// A URL as one page writes it, and what kind of place it leads to.
public record Href(String url, Kind kind) {
  /// The three kinds of link, which look different.
  public enum Kind {
    DOCS("d"),
    SOURCE("src"),
    OUTSIDE("x");

    private final String style;

    Kind(String style) {
      this.style = style;
    }
  }

  /// The class that the style sheet knows this kind of link by.
  public String style() {
    return kind.style;
  }

  /// Appends the start tag. Links of the page's `usual` kind get no class, to keep it small.
  void open(StringBuilder out, Kind usual) {
    out.append("<a");
    if (kind != usual) {
      out.append(" class=\"").append(kind.style).append('"');
    }
    Html.attribute(out, "href", url);
    out.append('>');
  }
}
