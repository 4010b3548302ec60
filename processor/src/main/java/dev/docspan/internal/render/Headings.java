package dev.docspan.internal.render;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/// The ids of headings. They are javadoc's, so that links to them keep working.
public final class Headings {
  private static final Pattern NOT_ASCII_WORD = Pattern.compile("[^\\w-]+");
  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_-]+");

  private Headings() {}

  public static String words(Node heading, DocumentedItem documented) {
    Map<Reference, Referent> links =
        documented.comment() == null ? Map.of() : documented.comment().links();
    return Node.words(
        heading.children(),
        name -> links.containsKey(name) ? links.get(name).label() : name.text());
  }

  /// A heading's id. It keeps only ASCII, as javadoc's does, unless that would leave no word.
  public static String id(String words) {
    String lower = words.toLowerCase(Locale.ROOT);
    String ascii = NOT_ASCII_WORD.matcher(lower).replaceAll("-");
    return (ascii.equals("-") ? NOT_WORD.matcher(lower).replaceAll("-") : ascii) + "-heading";
  }
}
