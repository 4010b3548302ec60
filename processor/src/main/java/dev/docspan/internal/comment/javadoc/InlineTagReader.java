package dev.docspan.internal.comment.javadoc;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.Syntax;
import dev.docspan.internal.comment.snippet.SnippetReader;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import org.jspecify.annotations.Nullable;

/// Reads `{@name …}`, in either syntax.
public final class InlineTagReader {
  private final CommentText source;
  private final Syntax syntax;
  private final int open;
  private final int close;
  private final int nameEnd;
  private final int from;
  private final int to;
  private final Range range;

  private InlineTagReader(CommentText source, Syntax syntax, int open, int close) {
    this.source = source;
    this.syntax = syntax;
    this.open = open;
    this.close = close;
    this.nameEnd = source.tagNameEnd(open + 2, close);
    this.from = source.skipSpace(nameEnd, close);
    this.to = source.trimEnd(from, close);
    this.range = source.range(open, close + 1);
  }

  /// The node for the tag between the braces at `open` and `close`.
  static Node read(CommentText source, Syntax syntax, int open, int close) {
    source.enter();
    Node node = new InlineTagReader(source, syntax, open, close).read();
    source.leave();
    return node;
  }

  public static void reportUnterminated(CommentText source, int open, int limit) {
    int nameEnd = source.tagNameEnd(open + 2, limit);
    source.flaw(
        Flaw.Kind.UNTERMINATED_TAG,
        source.range(open, nameEnd),
        source.text.substring(open + 2, nameEnd));
  }

  private Node read() {
    String name = source.text.substring(open + 2, nameEnd);
    return switch (name) {
      case "code" -> new Node.Code(range, literal());
      case "literal" -> new Node.Text(range, literal());
      case "link", "linkplain" ->
          from == to ? incomplete(name, "a reference") : link(name.equals("link"));
      case "value" -> value();
      case "inheritDoc" ->
          tag(
              Node.TagKind.INHERIT_DOC,
              "",
              reference(
                  from,
                  source.text.substring(from, to).contains("#")
                      ? Reference.Form.LENDER
                      : Reference.Form.TYPE),
              to);
      case "return" -> tag(Node.TagKind.RETURN, "", null, from);
      case "summary" -> tag(Node.TagKind.SUMMARY, "", null, from);
      case "index" -> from == to ? incomplete(name, "a term") : index();
      case "systemProperty" ->
          from == to
              ? incomplete(name, "a property's name")
              : tag(Node.TagKind.SYSTEM_PROPERTY, source.text.substring(from, to), null, to);
      case "docRoot" -> tag(Node.TagKind.DOC_ROOT, "", null, to);
      case "snippet" -> new SnippetReader(source, range, nameEnd, close).read();
      default -> {
        var handler = source.inlineExtension(name);
        if (handler == null) {
          source.flaw(Flaw.Kind.UNKNOWN_INLINE_TAG, source.range(open, nameEnd), name);
        }
        Node made = ExtensionCall.run(handler, source, range, source.text.substring(from, to));
        yield made != null ? made : asWritten();
      }
    };
  }

  private String literal() {
    return source.text.substring(source.text.charAt(nameEnd) == ' ' ? nameEnd + 1 : nameEnd, close);
  }

  private Node link(boolean code) {
    int end = source.referenceEnd(from, to);
    ImmutableList<Node> label = syntax.phrase(source.skipSpace(end, to), to);
    return new Node.Link(
        range, source.reference(from, end, Reference.Form.TAG), code, label, ImmutableList.of());
  }

  private Node value() {
    boolean formatted = from < to && "%\"".indexOf(source.text.charAt(from)) >= 0;
    int end = formatted ? wordOrQuoteEnd() : from;
    return tag(
        Node.TagKind.VALUE,
        unquoted(end),
        reference(source.skipSpace(end, to), Reference.Form.VALUE),
        to);
  }

  private Node index() {
    int end = wordOrQuoteEnd();
    return tag(Node.TagKind.INDEX, unquoted(end), null, source.skipSpace(end, to));
  }

  private int wordOrQuoteEnd() {
    int quote = source.text.charAt(from) == '"' ? source.text.indexOf('"', from + 1) : -1;
    return quote > 0 && quote < to ? quote + 1 : source.wordEnd(from, to);
  }

  private String unquoted(int end) {
    String word = source.text.substring(from, end);
    return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
        ? word.substring(1, word.length() - 1)
        : word;
  }

  private @Nullable Reference reference(int start, Reference.Form form) {
    return start == to ? null : source.reference(start, to, form);
  }

  private Node tag(Node.TagKind kind, String argument, @Nullable Reference reference, int content) {
    return new Node.Tag(range, kind, argument, reference, syntax.phrase(content, to));
  }

  private Node incomplete(String name, String wanted) {
    source.flaw(Flaw.Kind.INCOMPLETE_TAG, range, "{@" + name + "}", wanted);
    return asWritten();
  }

  private Node asWritten() {
    return tag(Node.TagKind.UNKNOWN, source.text.substring(open, close + 1), null, to);
  }
}
