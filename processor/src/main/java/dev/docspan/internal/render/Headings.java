package dev.docspan.internal.render;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Referent;
import java.util.Locale;
import java.util.regex.Pattern;

/// The ids of headings. They are javadoc's, so that links to them keep working.
public final class Headings {
  private static final Pattern NOT_ASCII_WORD = Pattern.compile("[^\\w-]+");
  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_-]+");

  private Headings() {}

  public static String words(Node heading, DocumentedItem documented) {
    StringBuilder words = new StringBuilder();
    Node.walk(
        heading.children(),
        node -> {
          if (node instanceof Node.Link link && link.children().isEmpty()) {
            Referent referent =
                documented.comment() == null
                    ? null
                    : documented.comment().links().get(link.reference());
            words.append(referent == null ? link.reference().text() : referent.label());
          } else {
            words.append(
                node instanceof Node.Text text
                    ? text.text()
                    : node instanceof Node.Code code ? code.text() : "");
          }
        });
    return words.toString().strip();
  }

  /// javadoc keeps only ASCII, which would leave nothing of a heading in another script.
  public static String id(String words) {
    String lower = words.toLowerCase(Locale.ROOT);
    String ascii = NOT_ASCII_WORD.matcher(lower).replaceAll("-");
    return (ascii.equals("-") ? NOT_WORD.matcher(lower).replaceAll("-") : ascii) + "-heading";
  }
}
