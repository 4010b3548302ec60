package dev.docspan.internal.comment.javadoc;

import com.google.common.base.Ascii;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.Syntax;
import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.comment.html.HtmlTag;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.comment.html.Periods;
import dev.docspan.internal.comment.html.TreeBuilder;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Reads a run of text, entities, HTML and inline tags into a [TreeBuilder].
public final class HtmlReader {
  private static final int LONGEST_TYPE_ARGUMENTS = 200;
  private static final Pattern MORE_OF_TYPE = Pattern.compile("\\[\\]|\\.\\p{Lu}\\w*+(?=<)");

  private final CommentText source;
  private final String text;
  private final Syntax syntax;
  private final TreeBuilder tree;
  private final int limit;
  private int at;
  // The start of the text that has not yet been added to the tree.
  private int pending;

  public HtmlReader(CommentText source, Syntax syntax, TreeBuilder tree, int from, int to) {
    this.source = source;
    this.text = source.text;
    this.syntax = syntax;
    this.tree = tree;
    this.limit = to;
    this.at = from;
    this.pending = from;
  }

  public void read() {
    while (at < limit) {
      switch (text.charAt(at)) {
        case '&' -> entity();
        case '<' -> markup();
        case '{' -> inlineTag();
        case '@' -> escape();
        default -> at++;
      }
    }
    consume(limit);
  }

  /// Adds the pending text to the tree, and moves past the construct that ends at `end`.
  private Range consume(int end) {
    if (at > pending) {
      tree.add(new Node.Text(source.range(pending, at), text.substring(pending, at)));
    }
    Range range = source.range(at, end);
    at = end;
    pending = end;
    return range;
  }

  private void entity() {
    int end = Entities.end(text, at, limit);
    if (end < 0) {
      at++;
    } else {
      verbatim(end, Entities.decode(text.substring(at, end)));
    }
  }

  /// Adds the text that the construct up to `end` stands for.
  private void verbatim(int end, String content) {
    boolean afterPeriod = text.startsWith(".", at - 1);
    Periods.addVerbatim(tree, new Node.Text(consume(end), content), afterPeriod);
  }

  private void escape() {
    if (at + 1 < limit && source.isEscape(at)) {
      String escaped = text.substring(at + 1, at + 2);
      tree.add(new Node.Text(consume(at + 2), escaped));
    } else {
      at++;
    }
  }

  private void inlineTag() {
    int open = at;
    if (source.startsInlineTag(open)) {
      int close = syntax.tagEnd(open, limit);
      if (close >= 0) {
        Node tag = InlineTagReader.read(source, syntax, open, close);
        if (tag instanceof Node.Text literal) {
          verbatim(close + 1, literal.text());
        } else {
          consume(close + 1);
          tree.add(tag);
        }
        return;
      }
      InlineTagReader.reportUnterminated(source, open, limit);
    }
    at++;
  }

  private void markup() {
    if (text.startsWith("<!", at) || text.startsWith("<?xml", at)) {
      declaration();
      return;
    }
    HtmlTag tag = HtmlTag.at(source, at, limit);
    if (typeArguments(tag)) {
      return;
    }
    if (tag == null) {
      reportUnterminated();
      at++;
    } else if (HtmlVocabulary.isAllowed(tag.name())) {
      element(tag, consume(tag.end()));
    } else if (HtmlVocabulary.isTransparent(tag.name())) {
      consume(tag.end());
    } else {
      unsupported(tag);
    }
  }

  private void declaration() {
    boolean cdata = text.startsWith("<![CDATA[", at);
    boolean comment = text.startsWith("<!--", at);
    String closer = cdata ? "]]>" : comment ? "-->" : ">";
    boolean markup =
        cdata
            || comment
            || text.charAt(at + 1) == '?'
            || text.regionMatches(true, at, "<!doctype", 0, 9);
    int close = markup ? source.find(closer, at + 2) : -1;
    if (close < 0 || close + closer.length() > limit) {
      at++;
    } else {
      verbatim(
          close + closer.length(), cdata ? text.substring(at + "<![CDATA[".length(), close) : "");
    }
  }

  private void element(HtmlTag tag, Range range) {
    if (tag.closing()) {
      tree.endTag(tag.name(), range);
      return;
    }
    for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
      String name = attribute.getKey();
      boolean url = name.equals("href") || name.equals("src");
      if (url
          ? !HtmlVocabulary.isSafeUrl(attribute.getValue(), name.equals("src"))
          : name.length() > 4 && name.startsWith("on")) {
        source.flaw(
            Flaw.Kind.FORBIDDEN_ATTRIBUTE,
            range,
            name,
            url ? HtmlVocabulary.scheme(attribute.getValue()) : "");
      }
    }
    tree.startTag(tag.name(), tag.attributes(), range);
    if (tag.selfClosing() && !tag.name().equals("p") && !HtmlVocabulary.isVoid(tag.name())) {
      tree.endTag(tag.name(), range);
    }
  }

  /// Script and styles are left out whole. Any other tag stays, as text: it may well be prose.
  private void unsupported(HtmlTag tag) {
    boolean forbidden = HtmlVocabulary.isForbidden(tag.name());
    if (!tag.closing()) {
      String written = text.substring(at + 1, at + 1 + tag.name().length());
      source.flaw(
          forbidden ? Flaw.Kind.FORBIDDEN_ELEMENT : Flaw.Kind.UNKNOWN_ELEMENT,
          source.range(at, tag.end()),
          written);
    }
    boolean code = !tag.closing() && (tag.name().equals("script") || tag.name().equals("style"));
    int endTag = code ? source.endTag(tag.name(), tag.end(), limit) : -1;
    HtmlTag closer = endTag < 0 ? null : HtmlTag.at(source, endTag, limit);
    if (closer != null) {
      consume(closer.end());
    } else {
      at++;
    }
  }

  private void reportUnterminated() {
    int nameEnd = CommentText.htmlNameEnd(text, at + 1, limit);
    int attribute = source.skipSpace(nameEnd, limit);
    int attributeEnd = CommentText.htmlNameEnd(text, attribute, limit);
    String name = Ascii.toLowerCase(text.substring(at + 1, nameEnd));
    if (HtmlVocabulary.isAllowed(name)
        && attributeEnd > attribute
        && text.startsWith("=", attributeEnd)) {
      source.flaw(Flaw.Kind.UNTERMINATED_ELEMENT, source.range(at, nameEnd), name);
    }
  }

  /// Passes over the `<String>` of `List<String>`, which was never meant as HTML.
  private boolean typeArguments(@Nullable HtmlTag tag) {
    int start = nameStart(at);
    if (start == at
        || !Character.isUpperCase(text.charAt(start))
        || (tag != null && isMeantAsHtml(tag))) {
      return false;
    }
    if (argumentsEnd(at) < 0) {
      return false;
    }
    // Markdown hands over only what looks like a tag, such as the `<V>` of `Map<K, List<V>>`.
    int open = outermost(at);
    int end = argumentsEnd(open);
    start = nameStart(open);
    while (start > 1
        && text.charAt(start - 1) == '.'
        && Character.isJavaIdentifierPart(text.charAt(start - 2))) {
      start = nameStart(start - 1);
    }
    // The type may go on: `Outer<T>.Inner<U>[]`.
    for (Matcher rest = MORE_OF_TYPE.matcher(text); rest.region(end, text.length()).lookingAt(); ) {
      end = Math.max(rest.end(), argumentsEnd(rest.end()));
    }
    source.flaw(Flaw.Kind.TYPE_ARGUMENTS, source.range(start, end), text.substring(start, end));
    at = Math.min(end, limit);
    return true;
  }

  /// The start of the name that ends at `end`.
  private int nameStart(int end) {
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /// The place after the type arguments that open at `open`; -1 if none do.
  private int argumentsEnd(int open) {
    int depth = 0;
    for (int i = open;
        text.startsWith("<", open) && i < text.length() && i < open + LONGEST_TYPE_ARGUMENTS;
        i++) {
      char c = text.charAt(i);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
      if (!Character.isJavaIdentifierPart(c) && "<>?,.[]& \n".indexOf(c) < 0) {
        break;
      }
    }
    return -1;
  }

  /// The `<` of the outermost type arguments that the one at `open` lies in; `open` if it lies in
  /// none.
  private int outermost(int open) {
    int found = open;
    for (int i = text.lastIndexOf('<', open - 1);
        i > 0 && i > open - LONGEST_TYPE_ARGUMENTS;
        i = text.lastIndexOf('<', i - 1)) {
      if (Character.isUpperCase(text.charAt(nameStart(i))) && argumentsEnd(i) > open) {
        found = i;
      }
    }
    return found;
  }

  private boolean isMeantAsHtml(HtmlTag tag) {
    if (tag.closing()
        || !(HtmlVocabulary.isAllowed(tag.name()) || HtmlVocabulary.isForbidden(tag.name()))) {
      return tag.closing();
    }
    boolean likeAType =
        Character.isUpperCase(text.charAt(at + 1))
            && (tag.name().length() == 1 || Character.isLowerCase(text.charAt(at + 2)));
    return !likeAType || source.endTag(tag.name(), tag.end(), text.length()) >= 0;
  }
}
