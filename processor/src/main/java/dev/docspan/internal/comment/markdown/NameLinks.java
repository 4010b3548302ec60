package dev.docspan.internal.comment.markdown;

import dev.docspan.internal.link.ReferenceSyntax;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/// Tells commonmark-java which brackets are links by name: `[List]`, `[text][List]`.
final class NameLinks implements LinkProcessor {
  private static final int LONGEST_NAME = 999;
  private static final Pattern LIST_MARKER =
      Pattern.compile("(?:^|[\\s>])(?:[-+*]|\\d+[.)])[ \\t]+\\z");

  /// Brackets around a name, or around a label that a name follows.
  static final class NameLink extends CustomNode {
    final String name;
    final boolean labelled;

    NameLink(String name, boolean labelled) {
      this.name = name;
      this.labelled = labelled;
    }
  }

  private String markdown = "";
  private Definitions definitions = new Definitions();

  void prepare(String markdown, Definitions definitions) {
    this.markdown = markdown;
    this.definitions = definitions;
  }

  @Override
  public @Nullable LinkResult process(LinkInfo info, Scanner scanner, InlineParserContext context) {
    if (info.destination() != null || info.marker() != null) {
      return LinkResult.none();
    }
    boolean labelled = info.label() != null && !info.label().isEmpty();
    Position end = scanner.position();
    String name = labelled ? info.label() : info.text(scanner);
    if (name.length() > LONGEST_NAME
        || context.getDefinition(LinkReferenceDefinition.class, name) != null) {
      return LinkResult.none();
    }
    LinkReferenceDefinition shared = definitions.link(name);
    if (shared != null) {
      return LinkResult.wrapTextIn(new Link(shared.getDestination(), shared.getTitle()), end);
    }
    if (name.startsWith("^") && definitions.hasFootnote(name.substring(1))) {
      return LinkResult.replaceWith(new FootnoteReference(name.substring(1)), end);
    }
    int bracket = MarkdownEngine.start(info.openingBracket());
    if (isSubscript(bracket)
        || (name.equalsIgnoreCase("x") && !labelled && opensListItem(bracket))) {
      return LinkResult.none();
    }
    String signature = info.label() == null ? spacedDestination(scanner) : null;
    if (signature != null) {
      return LinkResult.wrapTextIn(new Link(signature, null), scanner.position());
    }
    scanner.setPosition(end);
    // In `[a][b][c]`, where c is defined, the link is `[b][c]`.
    boolean chained = labelled && scanner.peek() == '[';
    return !chained && !isInLinkText(bracket) && ReferenceSyntax.looksLikeName(unescape(name))
        ? LinkResult.wrapTextIn(new NameLink(name, labelled), end)
        : LinkResult.none();
  }

  /// Whether the brackets stand in the text of another link, as in `[see [a] here](url)`.
  private boolean isInLinkText(int bracket) {
    int depth = 0;
    for (int at = Math.max(0, bracket);
        at < Math.min(markdown.length() - 1, bracket + LONGEST_NAME)
            && !markdown.startsWith("\n\n", at);
        at++) {
      char c = markdown.charAt(at);
      at += c == '\\' ? 1 : 0;
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (depth < 0) {
        if ("([".indexOf(markdown.charAt(at + 1)) >= 0) {
          return true;
        }
        depth = 0;
      }
    }
    return false;
  }

  /// Whether `[x]` here is the ticked box of a task list.
  private boolean opensListItem(int bracket) {
    return bracket > 0
        && LIST_MARKER.matcher(markdown).region(Math.max(0, bracket - 16), bracket).find();
  }

  /// Whether the bracket follows an operand, as in `a[i]` and `a[i][j]`.
  private boolean isSubscript(int bracket) {
    return bracket > 0
        && (MarkdownEngine.isInWord(markdown.codePointBefore(bracket))
            || "])`".indexOf(markdown.charAt(bracket - 1)) >= 0);
  }

  /// Reads `(List#add(int, Object))`, which its space keeps from being a destination.
  private static @Nullable String spacedDestination(Scanner scanner) {
    if (!scanner.next('(')) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    while (scanner.hasNext() && scanner.peek() != ')' && text.length() < LONGEST_NAME) {
      text.append(scanner.peek());
      scanner.next();
    }
    String name = unescape(text + ")");
    return scanner.next("))")
            && name.contains("(")
            && name.contains(" ")
            && ReferenceSyntax.looksLikeName(name)
        ? name
        : null;
  }

  /// A name as written between brackets, less its backticks and escapes.
  static String unescape(String written) {
    boolean code = written.length() > 2 && written.startsWith("`") && written.endsWith("`");
    String name = code ? written.substring(1, written.length() - 1) : written;
    return name.contains("\\") ? name.replaceAll("\\\\([\\[\\]<>_#$])", "$1") : name;
  }
}
