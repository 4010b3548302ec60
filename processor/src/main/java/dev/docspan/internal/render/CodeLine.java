package dev.docspan.internal.render;

import com.google.common.base.Splitter;
import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/// Builds a piece of linked, coloured code that no file holds, such as a signature.
public final class CodeLine {
  private static final int FEWEST_LETTERS = 4;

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

  /// The line for a narrow column. Its text after the last tag may also break after a dot or an
  /// opening bracket, but nowhere before a short piece such as `E>`.
  public Html breakable() {
    int start = out.lastIndexOf(">") + 1;
    String text = Entities.decodeAll(out.substring(start));
    Deque<String> pieces = new ArrayDeque<>();
    int end = text.length();
    int letters = 0;
    for (int at = end - 1; at >= 0; at--) {
      letters += Character.isLetter(text.charAt(at)) ? 1 : 0;
      if (at == 0 || (letters >= FEWEST_LETTERS && mayBreakAt(text, at))) {
        letters = 0;
        pieces.push(text.substring(at, end));
        end = at;
      }
    }
    StringBuilder markup = new StringBuilder().append(out, 0, start);
    String joint = "";
    for (String piece : pieces) {
      String words = piece.strip();
      // A browser would break at a space, and after a question mark.
      boolean tied = words.indexOf(' ') >= 0 || words.indexOf('?') >= 0;
      markup.append(joint).append(piece.startsWith(" ") ? " " : "").append(tied ? "<span>" : "");
      Html.text(markup, words);
      markup.append(tied ? "</span>" : "");
      joint = piece.endsWith(" ") && !words.isEmpty() ? " " : "<wbr>";
    }
    return new Html(markup.toString());
  }

  private static boolean mayBreakAt(String text, int at) {
    return " .<(".indexOf(text.charAt(at - 1)) >= 0
        && ".,)".indexOf(text.charAt(at)) < 0
        && !text.startsWith("? ", at - 2);
  }

  public Html html() {
    return new Html(out.toString());
  }
}
