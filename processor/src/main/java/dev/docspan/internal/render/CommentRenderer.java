package dev.docspan.internal.render;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.index.inheritance.Inheritance;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Section;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Writes comments as HTML.
///
/// It is safe by construction: all text is escaped, and each tag is written anew, closed, and only
/// with the names and attributes that [HtmlVocabulary] lists. Nothing an author wrote is copied.
public final class CommentRenderer {

  // How often one text may inherit, in case `{@inheritDoc}`s multiply or form a cycle.
  private static final int MAX_EXPANSIONS = 200;

  private final Links links;
  private final AuthoredUrls urls;
  private final ReferenceLinks references;
  private final int topHeading;
  private final Footnotes footnotes;
  private final StringBuilder out;
  private boolean summary;
  private boolean inLink;
  private int headingShift;
  private int expansions;

  /// A renderer for the docs of one item, whose highest heading gets the level `topHeading`.
  public CommentRenderer(Links links, int topHeading) {
    this.links = links;
    this.urls = new AuthoredUrls(links);
    this.references = new ReferenceLinks(links, urls);
    this.topHeading = topHeading;
    this.out = links.buffer;
    this.footnotes = new Footnotes(links);
  }

  /// Renders text as paragraphs and other blocks.
  public Html blocks(DocText docText) {
    return capture(false, () -> docText(docText));
  }

  /// Renders text for the middle of a line: no blocks, and no ids.
  public Html line(DocText docText) {
    return capture(true, () -> nodes(docText.nodes(), docText));
  }

  public Html firstSentence(DocText docText) {
    return line(docText.with(FirstSentence.of(docText.nodes())));
  }

  /// The name that a block tag is about, as a link.
  public Html reference(DocText docText, Reference reference) {
    return line(
        docText.with(
            List.of(
                new Node.Link(
                    reference.range(), reference, true, ImmutableList.of(), ImmutableList.of()))));
  }

  /// A pointer to the docs of a method whose source is not at hand.
  public Html pointer(DocumentedItem outside) {
    return capture(true, () -> seeElsewhere(outside));
  }

  /// The footnotes of what has been rendered.
  public Html footnotes(DocumentedItem documented) {
    return capture(false, () -> footnotes.write(out, documented, this::docText));
  }

  private Html capture(boolean inLine, Runnable writing) {
    out.setLength(0);
    summary = inLine;
    expansions = 0;
    writing.run();
    return new Html(out.toString());
  }

  private void docText(DocText docText) {
    int outer = headingShift;
    headingShift = topHeading - highestHeading(docText.nodes());
    List<Node> blocks = docText.nodes();
    for (int i = 0; i < blocks.size(); i++) {
      Section section = summary ? null : Section.at(blocks, i);
      if (section == null) {
        node(blocks.get(i), docText);
      } else {
        out.append("<div class=\"topic ").append(section.kind().id()).append("\">");
        node(section.heading(), docText);
        nodes(section.nodes(), docText);
        out.append("</div>");
        i += section.nodes().size();
      }
    }
    headingShift = outer;
  }

  private static int highestHeading(List<Node> nodes) {
    int highest = 6;
    for (Node node : nodes) {
      if (node instanceof Node.Element element && !element.name().equals("p")) {
        int level = HtmlVocabulary.headingLevel(element.name());
        highest = Math.min(highest, level > 0 ? level : highestHeading(element.children()));
      }
    }
    return highest;
  }

  private void nodes(List<Node> nodes, DocText from) {
    for (int i = 0; i < nodes.size(); i++) {
      node(nodes.get(i), from);
    }
  }

  private void node(Node node, DocText from) {
    if (node instanceof Node.Text text) {
      Html.text(out, text.text());
    } else if (node instanceof Node.Code code) {
      code(code.text());
    } else if (node instanceof Node.Element element) {
      element(element, from);
    } else if (node instanceof Node.Link link) {
      link(link, from);
    } else if (node instanceof Node.Tag tag) {
      tag(tag, from);
    } else if (node instanceof Node.CodeBlock block && !summary) {
      CodeBlocks.write(
          out,
          block,
          claim(block.attributes().get("id")),
          reference -> inLink ? null : references.href(referent(reference, from)),
          inLink ? Map.of() : references.namesIn(block, from.documented().comment()));
    }
  }

  private void code(String text) {
    Html.text(out.append("<code>"), text);
    out.append("</code>");
  }

  private void element(Node.Element element, DocText from) {
    String name = element.name();
    int level = HtmlVocabulary.headingLevel(name);
    if (!HtmlVocabulary.isAllowed(name)
        || (summary && (HtmlVocabulary.isBlock(name) || name.equals("br")))) {
      nodes(element.children(), from);
      out.append(name.equals("p") ? "" : " ");
    } else if (level > 0) {
      heading(element, Math.max(topHeading, Math.min(6, level + headingShift)), from);
    } else if (name.equals("a")) {
      anchor(element, from);
    } else if (name.equals("img")) {
      image(element, from);
    } else {
      // Inherited text may bring paragraphs of its own, which a <p> cannot hold.
      String tag = name.equals("p") && inherits(element) ? "div" : name;
      start(tag, element, claim(element.attributes().get("id")));
      // A browser drops the line break that opens a <pre>.
      out.append(tag.equals(name) ? (name.equals("pre") ? ">\n" : ">") : " data-inherits>");
      if (!HtmlVocabulary.isVoid(name)) {
        nodes(element.children(), from);
        out.append("</").append(tag).append('>');
      }
    }
  }

  private static boolean inherits(Node parent) {
    for (Node node : parent.children()) {
      if ((node instanceof Node.Tag tag && tag.kind() == Node.TagKind.INHERIT_DOC)
          || HtmlVocabulary.isBlock(node)
          || inherits(node)) {
        return true;
      }
    }
    return false;
  }

  /// Writes a start tag up to its `>`.
  private void start(String tag, Node.Element element, @Nullable String id) {
    out.append('<').append(tag);
    if (id != null) {
      Html.attribute(out, "id", id);
    }
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      String name = attribute.getKey();
      String value =
          name.equals("style")
              ? Styles.style(attribute.getValue())
              : name.equals("class") && tag.equals("table")
                  ? Styles.classes(attribute.getValue())
                  : "";
      if (!value.isEmpty() || HtmlVocabulary.isPlainAttribute(name)) {
        Html.attribute(out, name, value.isEmpty() ? attribute.getValue() : value);
      }
    }
  }

  private @Nullable String claim(@Nullable String id) {
    return id != null && !id.isEmpty() && !summary && links.claim(id) ? id : null;
  }

  private void heading(Node.Element heading, int level, DocText from) {
    String id = claim(heading.attributes().get("id"));
    String words = Headings.words(heading, from.documented());
    id = id != null ? id : links.unique(Headings.id(words), "");
    if (topHeading == 2 && level <= 3 && !words.isEmpty()) {
      links.headings().add(new Links.Heading(id, words, level));
    }
    start("h" + level, heading, id);
    out.append('>');
    nodes(heading.children(), from);
    if (!inLink) {
      Html.attribute(
          out.append("<a class=\"self\" aria-label=\"Link to this section\""),
          "href",
          links.here(id).url());
      out.append("></a>");
    }
    out.append("</h").append(level).append('>');
  }

  private void anchor(Node.Element anchor, DocText from) {
    String written = anchor.attributes().get("href");
    Href href = written == null || inLink ? null : urls.resolve(written, from.documented(), false);
    String name = claim(anchor.attributes().get("name"));
    String id = claim(anchor.attributes().get("id"));
    if (name != null && id != null) {
      Html.attribute(out.append("<span"), "id", name);
      out.append("></span>");
    }
    id = id != null ? id : name;
    if (href == null && id == null) {
      nodes(anchor.children(), from);
      return;
    }
    start(href == null ? "span" : "a", anchor, id);
    if (href != null) {
      out.append(href.kind() == Href.Kind.DOCS ? "" : " class=\"" + href.style() + "\"");
      Html.attribute(out, "href", href.url());
    }
    out.append('>');
    boolean outer = inLink;
    inLink |= href != null;
    nodes(anchor.children(), from);
    inLink = outer;
    out.append(href == null ? "</span>" : "</a>");
  }

  private void image(Node.Element image, DocText from) {
    Href source = urls.resolve(image.attributes().getOrDefault("src", ""), from.documented(), true);
    if (source == null) {
      Html.text(out, image.attributes().getOrDefault("alt", ""));
    } else {
      start("img", image, claim(image.attributes().get("id")));
      Html.attribute(out, "src", source.url());
      out.append('>');
    }
  }

  private void link(Node.Link link, DocText from) {
    Referent referent = referent(link.reference(), from);
    if (referent == null && !link.fallback().isEmpty()) {
      nodes(link.fallback(), from);
      return;
    }
    linked(
        referent,
        () -> {
          out.append(link.code() ? "<code>" : "");
          if (link.children().isEmpty()) {
            Html.text(out, referent != null ? referent.label() : link.reference().text());
          } else {
            nodes(link.children(), from);
          }
          out.append(link.code() ? "</code>" : "");
        });
  }

  private void linked(@Nullable Referent referent, Runnable label) {
    Href href = references.href(referent);
    String tooltip = href == null && !inLink ? ReferenceLinks.tooltip(referent) : null;
    if (tooltip != null) {
      Html.attribute(out.append("<span"), "title", tooltip);
      out.append('>');
    }
    linked(href, label);
    out.append(tooltip == null ? "" : "</span>");
  }

  private void linked(@Nullable Href href, Runnable label) {
    if (href == null || inLink) {
      label.run();
      return;
    }
    href.open(out, Href.Kind.DOCS);
    inLink = true;
    label.run();
    inLink = false;
    out.append("</a>");
  }

  static @Nullable Referent referent(@Nullable Reference reference, DocText from) {
    Comment comment = from.documented().comment();
    return comment == null ? null : comment.links().get(reference);
  }

  private void tag(Node.Tag tag, DocText from) {
    switch (tag.kind()) {
      case VALUE ->
          linked(
              references.href(referent(tag.reference(), from)),
              () -> code(valueOf(tag, from, links)));
      case INHERIT_DOC -> inheritDoc(tag, from);
      case RETURN -> {
        out.append("Returns ");
        nodes(
            tag.children(),
            new DocText(from.documented(), DocPart.of("return"), null, tag.children()));
        out.append('.');
      }
      case SUMMARY, EXTENSION -> nodes(tag.children(), from);
      case MATH -> Formulas.write(out, tag);
      case CALLOUT -> callout(tag, from);
      case INDEX, SYSTEM_PROPERTY -> {
        String element = tag.kind() == Node.TagKind.INDEX ? "span" : "code";
        out.append('<').append(element);
        if (!summary && !tag.argument().isBlank()) {
          Html.attribute(out, "id", links.unique(tag.argument().replaceAll("\\s+", ""), "-"));
        }
        Html.text(out.append('>'), tag.argument());
        out.append("</").append(element).append('>');
      }
      case DOC_ROOT ->
          out.append(links.page.contains("/") ? links.to("").url().replaceFirst("/$", "") : ".");
      case FOOTNOTE -> {
        if (!summary && !inLink) {
          footnotes.mark(out, tag.argument(), from);
        }
      }
      case CHECKBOX ->
          out.append("<input type=\"checkbox\" disabled aria-label=\"Task\"")
              .append(tag.argument().isEmpty() ? "> " : " checked> ");
      case UNKNOWN -> Html.text(out, tag.argument());
    }
  }

  private void callout(Node.Tag tag, DocText from) {
    if (!summary) {
      Html.attribute(out.append("<div"), "class", "callout " + tag.argument());
      Html.text(
          out.append("><p>"),
          Ascii.toUpperCase(tag.argument().substring(0, 1)) + tag.argument().substring(1));
      out.append("</p>");
    }
    nodes(tag.children(), from);
    out.append(summary ? "" : "</div>");
  }

  /// What a `{@value}` stands for.
  static String valueOf(Node.Tag tag, DocText from, Links links) {
    Referent referent = referent(tag.reference(), from);
    Constant constant =
        referent != null
            ? referent.constant()
            : tag.reference() == null && from.documented().item() instanceof FieldItem field
                ? field.constant()
                : null;
    // The constant's own file may have been compiled since this comment was.
    if (referent != null && referent.target().symbol() instanceof MemberSymbol name) {
      links.dependOn(PageKey.onType(name.owner()));
      FieldItem current = links.index().field(name, referent.target().module());
      constant = current != null ? current.constant() : constant;
    }
    return constant == null
        ? (tag.reference() == null ? "{@value}" : tag.reference().text())
        : requireNonNullElse(constant.format(tag.argument()), constant.literal());
  }

  private void inheritDoc(Node.Tag tag, DocText from) {
    List<DocText> inherited =
        ++expansions > MAX_EXPANSIONS ? List.of() : Inheritance.expand(from, tag);
    for (DocText docText : inherited) {
      List<Node> blocks = docText.nodes();
      if (summary) {
        nodes(FirstSentence.of(blocks), docText);
      } else if (!blocks.isEmpty()
          && blocks.get(0) instanceof Node.Element first
          && first.name().equals("p")) {
        // The first inherited paragraph continues the sentence that the tag stands in.
        nodes(first.children(), docText);
        docText(docText.with(blocks.subList(1, blocks.size())));
      } else {
        docText(docText);
      }
      out.append(inherited.size() > 1 ? " " : "");
    }
    DocumentedItem outside =
        inherited.isEmpty() ? Inheritance.outside(from.documented(), tag) : null;
    if (outside != null) {
      seeElsewhere(outside);
    }
  }

  private void seeElsewhere(DocumentedItem outside) {
    out.append("See ");
    linked(links.best(outside.target()), () -> code(outside.item().symbol().displayName()));
    out.append('.');
  }
}
