package dev.docspan.internal.comment.markdown;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.comment.html.Periods;
import dev.docspan.internal.comment.html.TreeBuilder;
import dev.docspan.internal.comment.javadoc.ExtensionCall;
import dev.docspan.internal.comment.javadoc.HtmlReader;
import dev.docspan.internal.link.ReferenceSyntax;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;

/// Turns commonmark-java's tree into the comment tree.
final class MarkdownTree extends AbstractVisitor {
  private static final ImmutableMap<String, String> NONE = ImmutableMap.of();

  private final MarkdownSyntax syntax;
  private final CommentText source;
  // Where in the comment the parsed text starts.
  private final int base;
  private final TreeBuilder tree;
  // The end of the last node that had a position; line breaks have none.
  private int position;

  MarkdownTree(MarkdownSyntax syntax, int base) {
    this.syntax = syntax;
    this.source = syntax.source;
    this.base = base;
    this.position = base;
    this.tree = new TreeBuilder(source);
  }

  /// The nodes for the children of `parent`.
  ImmutableList<Node> convert(org.commonmark.node.Node parent) {
    position = start(parent);
    visitChildren(parent);
    return tree.finish();
  }

  @Override
  protected void visitChildren(org.commonmark.node.Node parent) {
    source.enter();
    for (var child = parent.getFirstChild(); child != null; child = child.getNext()) {
      position = start(child);
      child.accept(this);
      position = end(child);
    }
    source.leave();
  }

  @Override
  public void visit(Paragraph node) {
    if (node.getParent().getParent() instanceof ListBlock list && list.isTight()) {
      visitChildren(node);
    } else {
      element("p", NONE, node);
    }
  }

  @Override
  public void visit(Heading node) {
    element("h" + node.getLevel(), NONE, node);
  }

  @Override
  public void visit(BlockQuote node) {
    String callout = GitHubSyntax.takeCallout(node);
    if (callout == null) {
      element("blockquote", NONE, node);
    } else {
      tree.add(new Node.Tag(range(node), Node.TagKind.CALLOUT, callout, null, inside(node)));
    }
  }

  @Override
  public void visit(BulletList node) {
    element("ul", NONE, node);
  }

  @Override
  public void visit(OrderedList node) {
    int start = requireNonNullElse(node.getMarkerStartNumber(), 1);
    element("ol", start == 1 ? NONE : ImmutableMap.of("start", Integer.toString(start)), node);
  }

  @Override
  public void visit(ListItem node) {
    element("li", NONE, node);
  }

  @Override
  public void visit(ThematicBreak node) {
    element("hr", NONE, node);
  }

  @Override
  public void visit(HardLineBreak node) {
    element("br", NONE, node);
  }

  @Override
  public void visit(SoftLineBreak node) {
    tree.add(new Node.Text(range(node), "\n"));
  }

  @Override
  public void visit(Emphasis node) {
    emphasis("em", node.getOpeningDelimiter(), node);
  }

  @Override
  public void visit(StrongEmphasis node) {
    emphasis("strong", node.getOpeningDelimiter(), node);
  }

  @Override
  public void visit(Code node) {
    Node formula =
        isMath(node)
            ? ExtensionCall.run(
                source.inlineExtension("math"), source, range(node), node.getLiteral())
            : null;
    tree.add(formula != null ? formula : new Node.Code(range(node), node.getLiteral()));
  }

  private boolean isMath(org.commonmark.node.@Nullable Node node) {
    return GitHubSyntax.isMath(node, source.text, base);
  }

  @Override
  public void visit(Text node) {
    String text = unmask(node.getLiteral(), node);
    text = isMath(node.getPrevious()) && text.startsWith("$") ? text.substring(1) : text;
    text =
        isMath(node.getNext()) && text.endsWith("$") ? text.substring(0, text.length() - 1) : text;
    boolean escaped =
        text.startsWith("@")
            && (source.text.startsWith("@@", start(node))
                || source.text.startsWith("@*", start(node)))
            && source.isEscape(start(node));
    Periods.addDecoded(
        tree,
        new Node.Text(range(node), (escaped ? text.substring(1) : text).replace("*@/", "*/")),
        source.text.substring(start(node), end(node)));
  }

  @Override
  public void visit(HtmlInline node) {
    html(node);
  }

  @Override
  public void visit(HtmlBlock node) {
    html(node);
  }

  @Override
  public void visit(IndentedCodeBlock node) {
    codeBlock(node, Node.Origin.INDENTED, "", NONE, node.getLiteral());
  }

  @Override
  public void visit(FencedCodeBlock node) {
    if (node.getClosingFenceLength() == null) {
      String fence = node.getFenceCharacter().repeat(node.getOpeningFenceLength());
      int at = source.skipSpace(start(node), end(node));
      source.flaw(Flaw.Kind.UNCLOSED_FENCE, source.range(at, at + fence.length()), fence);
    }
    FenceInfo info = FenceInfo.parse(node.getInfo());
    Node made =
        ExtensionCall.run(
            source.blockExtension(info.language()),
            source,
            range(node),
            node.getLiteral().stripTrailing());
    if (made != null) {
      tree.add(made);
    } else {
      codeBlock(node, Node.Origin.FENCE, info.language(), info.attributes(), node.getLiteral());
    }
  }

  @Override
  public void visit(Image node) {
    StringBuilder alt = new StringBuilder();
    Node.walk(
        inside(node),
        child ->
            alt.append(
                child instanceof Node.Text text
                    ? text.text()
                    : child instanceof Node.Code code
                        ? code.text()
                        : child instanceof Node.Element image
                            ? image.attributes().getOrDefault("alt", "")
                            : ""));
    var attributes =
        ImmutableMap.<String, String>builder()
            .putAll(urlAttributes("src", node.getDestination(), node.getTitle(), node));
    tree.close(tree.open("img", attributes.put("alt", alt.toString()).buildOrThrow(), range(node)));
  }

  @Override
  public void visit(Link node) {
    String destination = node.getDestination();
    ImmutableMap<String, String> attributes =
        urlAttributes("href", destination, node.getTitle(), node);
    if (!ReferenceSyntax.mayBeName(destination)) {
      element("a", attributes, node);
      return;
    }
    ImmutableList<Node> label = inside(node);
    // A reference link has its destination in the definition, which is where a fault belongs.
    var definition =
        source.text.startsWith(")", end(node) - 1)
            ? null
            : syntax.definitions.leadingTo(destination);
    Range written =
        definition == null
            ? last(destination, start(node), end(node))
            : last(destination, MarkdownEngine.start(definition), MarkdownEngine.end(definition));
    Reference reference = new Reference(written, destination, Reference.Form.DESTINATION);
    ImmutableList<Node> fallback =
        ReferenceSyntax.mayBeUrl(destination)
            ? ImmutableList.of(new Node.Element(range(node), "a", attributes, label))
            : label;
    tree.add(new Node.Link(range(node), reference, false, label, fallback));
  }

  @Override
  public void visit(CustomBlock node) {
    if (node instanceof FootnoteDefinition footnote) {
      syntax.footnotes.add(
          new BlockTag(
              range(node),
              "",
              Definitions.normalize(footnote.getLabel()),
              range(node),
              null,
              inside(node)));
    } else if (node instanceof TableBlock) {
      element("table", NONE, node);
    }
  }

  @Override
  public void visit(CustomNode node) {
    if (node instanceof TagMask.Hidden) {
      // The node is a masked tag or a filler character in the comment; HtmlReader reads both.
      new HtmlReader(source, syntax, tree, start(node), end(node)).read();
    } else if (node instanceof NameLinks.NameLink link) {
      nameLink(link);
    } else if (node instanceof Superscript exponent) {
      tree.add(exponent.convert(source.text, start(node), range(node)));
    } else if (node instanceof FootnoteReference mark) {
      tree.add(
          new Node.Tag(
              range(node),
              Node.TagKind.FOOTNOTE,
              Definitions.normalize(mark.getLabel()),
              null,
              ImmutableList.of()));
    } else if (node instanceof TaskListItemMarker box) {
      tree.add(
          new Node.Tag(
              range(node),
              Node.TagKind.CHECKBOX,
              box.isChecked() ? "x" : "",
              null,
              ImmutableList.of()));
    } else if (node instanceof TableCell cell) {
      element(
          cell.isHeader() ? "th" : "td",
          cell.getAlignment() == null
              ? NONE
              : ImmutableMap.of("align", Ascii.toLowerCase(cell.getAlignment().name())),
          node);
    } else {
      element(
          node instanceof Strikethrough
              ? "del"
              : node instanceof TableRow
                  ? "tr"
                  : node instanceof TableHead
                      ? "thead"
                      : node instanceof TableBody ? "tbody" : "span",
          NONE,
          node);
    }
  }

  private void nameLink(NameLinks.NameLink link) {
    String name = NameLinks.unescape(link.name);
    int start = start(link);
    int end = end(link);
    boolean code = link.name.startsWith("`");
    Range written =
        last(code ? link.name.substring(1, link.name.length() - 1) : link.name, start, end);
    Reference reference = new Reference(written, name, Reference.Form.BRACKETS);
    // Without a label the text is a name, in which `<T>` is no HTML.
    ImmutableList<Node> text =
        link.labelled || (!code && !name.contains("<"))
            ? inside(link)
            : ImmutableList.of(code ? new Node.Code(written, name) : new Node.Text(written, name));
    String closing =
        link.labelled
            ? "][" + link.name + "]"
            : source.text.startsWith("][]", end - 3) ? "][]" : "]";
    ImmutableList<Node> fallback =
        ImmutableList.<Node>builder()
            .add(new Node.Text(source.range(start, start + 1), "["))
            .addAll(text)
            .add(new Node.Text(source.range(end - 1, end), closing))
            .build();
    tree.add(
        new Node.Link(
            range(link),
            reference,
            !link.labelled,
            link.labelled ? text : ImmutableList.of(),
            fallback));
  }

  /// Emphasis, unless a delimiter stands inside a word, as in `2*3*4`.
  private void emphasis(String name, String delimiter, org.commonmark.node.Node node) {
    int start = start(node);
    int end = end(node);
    if (splitsWord(start) || splitsWord(end - 1)) {
      tree.add(new Node.Text(source.range(start, start + delimiter.length()), delimiter));
      visitChildren(node);
      tree.add(new Node.Text(source.range(end - delimiter.length(), end), delimiter));
    } else {
      element(name, NONE, node);
    }
  }

  private boolean splitsWord(int delimiter) {
    String text = source.text;
    int before = delimiter;
    int after = delimiter;
    while (before > 0 && text.charAt(before - 1) == '*') {
      before--;
    }
    while (after < text.length() && text.charAt(after) == '*') {
      after++;
    }
    return before > 0
        && after < text.length()
        && MarkdownEngine.isInWord(text.codePointBefore(before))
        && MarkdownEngine.isInWord(text.codePointAt(after));
  }

  /// Reads raw HTML from the comment's own text, skipping the `>` of quotes around it.
  private void html(org.commonmark.node.Node node) {
    int from = start(node);
    int to = from;
    for (SourceSpan span : node.getSourceSpans()) {
      int next = base + span.getInputIndex();
      if (source.skipSpace(to, next) < next) {
        new HtmlReader(source, syntax, tree, from, to + 1).read();
        from = next;
      }
      to = next + span.getLength();
    }
    new HtmlReader(source, syntax, tree, from, to).read();
  }

  private ImmutableMap<String, String> urlAttributes(
      String name, String destination, @Nullable String title, org.commonmark.node.Node node) {
    String url = unmask(destination, node);
    if (!ReferenceSyntax.mayBeName(url) && !HtmlVocabulary.isSafeUrl(url, name.equals("src"))) {
      source.flaw(Flaw.Kind.FORBIDDEN_ATTRIBUTE, range(node), name, HtmlVocabulary.scheme(url));
    }
    return title == null
        ? ImmutableMap.of(name, url)
        : ImmutableMap.of(name, url, "title", unmask(title, node));
  }

  /// Restores the inline tags that were masked in a link's URL or title. They follow its label, or
  /// for a reference link stand in its definition.
  private String unmask(String text, org.commonmark.node.Node node) {
    if (text.indexOf(TagMask.FILLER) < 0) {
      return TagMask.restore(text);
    }
    String written =
        source.text.substring(
            node.getLastChild() == null
                    || (node instanceof Link && source.text.startsWith("<", start(node)))
                ? start(node)
                : end(node.getLastChild()),
            Math.max(end(node), start(node)));
    return TagMask.restore(
        text, written.contains("{@") ? written : TagNames.DOC_ROOT + source.text);
  }

  private void codeBlock(
      org.commonmark.node.Node node,
      Node.Origin origin,
      String language,
      ImmutableMap<String, String> attributes,
      String code) {
    String text = code.endsWith("\n") ? code.substring(0, code.length() - 1) : code;
    int line = source.line(range(node));
    tree.add(
        new Node.CodeBlock(
            range(node),
            origin,
            language,
            attributes,
            text,
            ImmutableList.of(),
            Node.Written.at(line, origin == Node.Origin.FENCE ? line + 1 : line)));
  }

  private void element(
      String name, ImmutableMap<String, String> attributes, org.commonmark.node.Node node) {
    TreeBuilder.Open element = tree.open(name, attributes, range(node));
    visitChildren(node);
    tree.close(element);
  }

  private ImmutableList<Node> inside(org.commonmark.node.Node node) {
    return new MarkdownTree(syntax, base).convert(node);
  }

  /// The last mention of `text` in `[from, to)`, or all of that if escapes spell it otherwise.
  private Range last(String text, int from, int to) {
    int at = source.text.substring(from, to).lastIndexOf(text);
    return at < 0 ? source.range(from, to) : source.range(from + at, from + at + text.length());
  }

  private Range range(org.commonmark.node.Node node) {
    return source.range(start(node), end(node));
  }

  private int start(org.commonmark.node.Node node) {
    return node.getSourceSpans().isEmpty() ? position : base + MarkdownEngine.start(node);
  }

  private int end(org.commonmark.node.Node node) {
    return node.getSourceSpans().isEmpty() ? position : base + MarkdownEngine.end(node);
  }
}
