package dev.docspan.internal.comment.markdown;

import dev.docspan.internal.comment.CommentText;
import java.util.Set;

/// Finds the end of an inline tag in Markdown, where a brace inside a code span does not count.
final class TagEnds {
  // The tags whose content is Markdown. In the others, such as `{@code}`, a backtick is text.
  private static final Set<String> PROSE =
      Set.of("index", "link", "linkplain", "return", "summary");
  // Keeps a comment of many unterminated tags from taking quadratic time.
  private static final int LONGEST = 1000;

  private TagEnds() {}

  /// The index of the brace that closes the tag at `open`, or -1 if none does before `limit`.
  static int find(CommentText source, int open, int limit) {
    int plain = source.closingBrace(open, limit);
    int backtick = source.find("`", open);
    if (backtick < 0
        || backtick >= (plain < 0 ? limit : plain)
        || !holdsProse(source, open, limit)) {
      return plain;
    }
    String text = source.text;
    int end = Math.min(limit, open + LONGEST);
    int depth = 0;
    for (int at = open; at < end; at++) {
      char c = text.charAt(at);
      if (c == '`') {
        at = spanEnd(text, at, end) - 1;
      } else if (text.startsWith("\\`", at)) {
        at++;
      } else if (source.startsInlineTag(at)
          && !holdsProse(source, at, end)
          && source.closingBrace(at, end) > 0) {
        at = source.closingBrace(at, end);
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return at;
      }
    }
    return plain;
  }

  private static boolean holdsProse(CommentText source, int open, int limit) {
    return PROSE.contains(source.text.substring(open + 2, source.tagNameEnd(open + 2, limit)));
  }

  /// The end of the code span that starts at `start`; that of its backticks if it is not closed.
  private static int spanEnd(String text, int start, int limit) {
    int content = backticksEnd(text, start, limit);
    for (int at = content; at < limit && !text.startsWith("\n\n", at); ) {
      int end = backticksEnd(text, at, limit);
      if (end - at == content - start) {
        return end;
      }
      at = Math.max(end, at + 1);
    }
    return content;
  }

  private static int backticksEnd(String text, int start, int limit) {
    int end = start;
    while (end < limit && text.charAt(end) == '`') {
      end++;
    }
    return end;
  }
}
