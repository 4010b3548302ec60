package dev.docspan.internal.render;

import com.google.common.base.Splitter;
import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.TypeSymbol;
import org.jspecify.annotations.Nullable;

/// Builds a piece of linked, coloured code that no file holds, such as a signature.
public final class CodeLine {
  private final StringBuilder out = new StringBuilder(128);
  private int width;

  public CodeLine text(String text) {
    Html.text(out, text);
    int lineEnd = text.lastIndexOf('\n');
    width = lineEnd < 0 ? width + text.length() : text.length() - lineEnd - 1;
    return this;
  }

  public CodeLine keyword(String word) {
    out.append("<b>");
    text(word);
    out.append("</b>");
    return this;
  }

  /// A piece of Java, such as a literal, coloured as on a source page.
  public CodeLine java(String code) {
    new Highlighter(code, out, (from, to) -> text(code.substring(from, to)))
        .write(0, code.length());
    return this;
  }

  /// A link, or plain text if there is nothing to link to.
  public CodeLine link(String text, @Nullable Href href) {
    if (href == null) {
      return text(text);
    }
    href.open(out, Href.Kind.DOCS);
    text(text);
    out.append("</a>");
    return this;
  }

  /// A type's name. Without a link to tell which type it is, it has the qualified name as a
  /// tooltip.
  public CodeLine type(String text, TypeSymbol type, @Nullable Href href) {
    if (href != null || text.endsWith(type.qualifiedName())) {
      return link(text, href);
    }
    Html.attribute(out.append("<span"), "title", type.qualifiedName());
    out.append('>');
    text(text);
    out.append("</span>");
    return this;
  }

  /// A link whose text may break after each of its dots, such as a package's name.
  public CodeLine dotted(String name, @Nullable Href href) {
    if (href != null) {
      href.open(out, Href.Kind.DOCS);
    }
    String separator = "";
    for (String part : Splitter.on('.').split(name)) {
      out.append(separator);
      text(part);
      separator = ".<wbr>";
    }
    out.append(href == null ? "" : "</a>");
    return this;
  }

  /// A link that is set as code, for use outside code.
  public CodeLine code(String text, @Nullable Href href) {
    out.append("<code>");
    link(text, href);
    out.append("</code>");
    return this;
  }

  /// A constant's value, for use outside code.
  public CodeLine literal(Constant constant) {
    out.append("<code>");
    java(constant.literal());
    out.append("</code>");
    return this;
  }

  /// Writes something inside a span of one of the style sheet's classes.
  public CodeLine styled(String style, Runnable writing) {
    Html.attribute(out.append("<span"), "class", style);
    out.append('>');
    writing.run();
    out.append("</span>");
    return this;
  }

  /// The number of characters on the last line.
  public int width() {
    return width;
  }

  /// The line without its markup.
  public String plain() {
    return Entities.decodeAll(
        out.indexOf("<") < 0 ? out.toString() : out.toString().replaceAll("<[^>]*>", ""));
  }

  /// The line for a narrow column: it may also break after a dot or an opening angle bracket. It
  /// must have no links.
  public Html breakable() {
    return new Html(out.toString().replace(".", ".<wbr>").replace("&lt;", "&lt;<wbr>"));
  }

  public Html html() {
    return new Html(out.toString());
  }
}
