package dev.docspan.internal.extension;

import dev.docspan.spi.Tag;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import uk.ac.ed.ph.snuggletex.DOMOutputOptions;
import uk.ac.ed.ph.snuggletex.SimpleNumberMatcher;
import uk.ac.ed.ph.snuggletex.SnuggleEngine;
import uk.ac.ed.ph.snuggletex.SnuggleInput;
import uk.ac.ed.ph.snuggletex.SnuggleSession;
import uk.ac.ed.ph.snuggletex.utilities.MessageFormatter;

/// Turns TeX into MathML. It is the only user of SnuggleTeX, which is loaded with the first
/// formula.
final class Tex {
  private static final int MAX_LENGTH = 10_000;
  // Of TeX's programming there is no need in a formula, and SnuggleTeX's own commands write any
  // XML.
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "\\\\(def|(re)?new(command|environment)|xml[A-Za-z]*|href|[()\\]\\[])(?![A-Za-z])|\\$");
  private static final SnuggleEngine ENGINE = new SnuggleEngine();

  static {
    // By default, the decimal point is that of the machine's locale.
    ENGINE.getDefaultSessionConfiguration().setNumberMatcher(new SimpleNumberMatcher(Locale.ROOT));
  }

  private Tex() {}

  /// Null, after a warning, if the formula does not parse.
  static @Nullable String toMathMl(Tag tag, boolean display) {
    String tex = tag.text().strip();
    Matcher forbidden = FORBIDDEN.matcher(tex.replaceAll("\\\\[\\\\$]", "  "));
    String fault =
        tex.isEmpty()
            ? "it is empty"
            : tex.length() > MAX_LENGTH
                ? "it is longer than " + MAX_LENGTH + " characters"
                : forbidden.find() ? "`" + forbidden.group() + "` cannot stand in one" : null;
    try {
      if (fault == null) {
        SnuggleSession session = ENGINE.createSession();
        session.parseInput(
            new SnuggleInput(
                TexDialect.MACROS
                    + (display ? "\\[" : "\\(")
                    + TexDialect.translate(tex)
                    + (display ? "\n\\]" : "\n\\)")));
        DOMOutputOptions options = new DOMOutputOptions();
        // MathML Core has no `mathvariant` for \mathbb and its kin, only their characters.
        options.setMathVariantMapping(true);
        NodeList nodes = session.getErrors().isEmpty() ? session.buildDOMSubtree(options) : null;
        if (nodes != null && session.getErrors().isEmpty()) {
          StringBuilder out = new StringBuilder();
          for (int i = 0; i < nodes.getLength(); i++) {
            write(nodes.item(i), out);
          }
          return TexDialect.restore(out.toString().strip());
        }
        fault = MessageFormatter.getErrorMessage(session.getErrors().get(0));
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      fault = "it is beyond the converter";
    }
    tag.warn(
        "this formula does not parse: " + fault,
        "DocSpan reads the common commands of LaTeX's math mode; any other formula is shown as code");
    return null;
  }

  private static void write(Node node, StringBuilder out) {
    if (!(node instanceof Element element)) {
      // SnuggleTeX leaves an escaped sign of \text bare, where a browser would not show it.
      boolean bare =
          !node.getTextContent().isBlank()
              && !String.valueOf(node.getParentNode().getLocalName()).matches("m([inos]|text)");
      out.append(bare ? "<mtext>" : "")
          .append(Tag.escape(node.getTextContent()))
          .append(bare ? "</mtext>" : "");
    } else if (element.getLocalName().equals("mfenced")) {
      // Browsers have only MathML Core, which spells fences out.
      out.append("<mrow><mo>").append(Tag.escape(element.getAttribute("open"))).append("</mo>");
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        write(child, out);
        out.append(child.getNextSibling() != null ? "<mo>,</mo>" : "");
      }
      out.append("<mo>").append(Tag.escape(element.getAttribute("close"))).append("</mo></mrow>");
    } else {
      out.append('<').append(element.getLocalName());
      for (int i = 0; i < element.getAttributes().getLength(); i++) {
        Node attribute = element.getAttributes().item(i);
        out.append(' ')
            .append(attribute.getNodeName())
            .append("=\"")
            .append(Tag.escape(attribute.getNodeValue()))
            .append('"');
      }
      out.append('>');
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        write(child, out);
      }
      out.append("</").append(element.getLocalName()).append('>');
    }
  }
}
