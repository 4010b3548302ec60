package dev.docspan.internal.render;

import dev.docspan.internal.comment.html.MathMarkup;
import dev.docspan.internal.model.Node;
import java.util.List;

/// Writes MathML, with only the names that [MathMarkup] lists.
final class Formulas {
  private Formulas() {}

  static void write(StringBuilder out, Node.Tag formula) {
    write(out, formula.children(), formula.argument(), false);
  }

  private static void write(StringBuilder out, List<Node> nodes, String tex, boolean inside) {
    for (Node node : nodes) {
      if (node instanceof Node.Text text) {
        Html.text(out, text.text());
      } else if (node instanceof Node.Element element
          && MathMarkup.isElement(element.name())
          && inside != element.name().equals("math")) {
        out.append('<').append(element.name());
        element
            .attributes()
            .forEach(
                (name, value) -> {
                  if (MathMarkup.isAttribute(name)) {
                    Html.attribute(out, name, value);
                  }
                });
        if (!inside) {
          Html.attribute(out, "alttext", tex);
        }
        write(out.append('>'), element.children(), tex, true);
        out.append("</").append(element.name()).append('>');
      } else {
        write(out, node.children(), tex, inside);
      }
    }
  }
}
