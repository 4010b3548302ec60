package dev.docspan.internal.comment;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.text.MappedText;
import dev.docspan.spi.Tag;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/// The text of the comment being parsed, and the flaws found in it so far. Indexes into this text
/// become ranges in the file only through [#range].
public final class CommentText {
  public final String text;
  public final SnippetFiles snippetFiles;
  private final MappedText mapped;
  private final IntUnaryOperator lines;
  private final Set<Flaw> flaws = new LinkedHashSet<>();
  private final @Nullable Extensions extensions;
  // In text that an extension returned, every index maps to this one range of the file.
  private @Nullable Range fixed;
  private int @Nullable [] partners;
  private final Map<String, Range> found = new HashMap<>();
  private int depth;

  public CommentText(
      MappedText mapped,
      SnippetFiles snippetFiles,
      IntUnaryOperator lines,
      @Nullable Extensions extensions) {
    this.extensions = extensions;
    this.lines = lines;
    this.mapped = mapped;
    this.text = mapped.text();
    this.snippetFiles = snippetFiles;
  }

  /// The line of the file that a range starts on.
  public int line(Range range) {
    return lines.applyAsInt(range.start());
  }

  public Range range(int from, int to) {
    return fixed != null ? fixed : mapped.range(from, to);
  }

  /// Wraps the HTML that an extension returned for the tag at `origin`. Flaws in it are kept apart,
  /// as they are not the comment's.
  public CommentText generated(String html, Range origin) {
    CommentText result =
        new CommentText(MappedText.of(html, 0, html.length()), snippetFiles, lines, null);
    result.fixed = new Range(origin.start(), origin.start());
    result.depth = depth;
    return result;
  }

  public @Nullable Function<Tag, @Nullable String> inlineExtension(String name) {
    return extensions == null ? null : extensions.inlineTag(name);
  }

  public @Nullable Function<Tag, @Nullable String> blockExtension(String name) {
    return extensions == null || TagNames.isReserved(name) ? null : extensions.block(name);
  }

  public void flaw(Flaw.Kind kind, Range range, String subject) {
    flaw(kind, range, subject, "");
  }

  public void flaw(Flaw.Kind kind, Range range, String subject, String detail) {
    flaws.add(new Flaw(kind, range, subject, detail));
  }

  public ImmutableList<Flaw> flaws() {
    return ImmutableList.copyOf(flaws);
  }

  /// Counts a level of the parser's own recursion, until [#leave()].
  public void enter() {
    if (++depth > TooComplexException.MAX_DEPTH) {
      throw TooComplexException.tooDeep();
    }
  }

  public void leave() {
    depth--;
  }

  public boolean startsInlineTag(int at) {
    return text.startsWith("{@", at)
        && at + 2 < text.length()
        && Character.isLetter(text.charAt(at + 2));
  }

  public boolean startsBlockTag(int at) {
    return text.charAt(at) == '@'
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at + 1))
        && startsLine(at);
  }

  /// Whether the `@` at `at` only escapes the character after it: `@@`, `@*` or `@/`.
  public boolean isEscape(int at) {
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    return next == '/'
        ? at > 0 && text.charAt(at - 1) == '*'
        : (next == '@' && text.startsWith("{", at - 1))
            || ((next == '@' || next == '*') && startsLine(at));
  }

  private boolean startsLine(int at) {
    int before = at - 1;
    while (before >= 0 && (text.charAt(before) == ' ' || text.charAt(before) == '\t')) {
      before--;
    }
    return before < 0 || text.charAt(before) == '\n';
  }

  /// The index of the brace that closes the one at `open`, or -1 if none does before `limit`.
  public int closingBrace(int open, int limit) {
    if (partners == null) {
      partners = pairBraces(text);
    }
    int close = partners[open];
    return close > open && close < limit ? close : -1;
  }

  // Pairs all braces in one pass, so that unterminated tags do not each search to the end.
  private static int[] pairBraces(String text) {
    int[] partners = new int[text.length()];
    int open = -1;
    for (int at = 0; at < partners.length; at++) {
      char c = text.charAt(at);
      if (c == '{') {
        // Until it is closed, a brace points back at the one around it.
        partners[at] = open;
        open = at;
      } else if (c == '}' && open >= 0) {
        int outer = partners[open];
        partners[open] = at;
        open = outer;
      }
    }
    return partners;
  }

  /// Like `text.indexOf`, but cached, so that repeated searches for something distant or missing do
  /// not each scan the whole text.
  public int find(String wanted, int from) {
    return remembered(wanted, from, () -> text.indexOf(wanted, from));
  }

  /// Where the next `</name` starts, or -1.
  public int endTag(String name, int from, int limit) {
    int at = remembered("</" + name, from, () -> findEndTag(text, name, from, text.length()));
    return at < limit ? at : -1;
  }

  private int remembered(String key, int from, IntSupplier search) {
    Range known = found.get(key);
    if (known == null || from < known.start() || (known.end() >= 0 && from > known.end())) {
      known = new Range(from, search.getAsInt());
      found.put(key, known);
    }
    return known.end();
  }

  public int skipSpace(int from, int to) {
    int at = from;
    while (at < to && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public int trimEnd(int from, int to) {
    int at = to;
    while (at > from && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  public int wordEnd(int from, int to) {
    int at = from;
    while (at < to && !Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public int tagNameEnd(int from, int to) {
    int at = from;
    while (at < to
        && (Character.isLetterOrDigit(text.charAt(at)) || "._-:".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    while (at > from && text.charAt(at - 1) == ':') {
      at--;
    }
    return at;
  }

  /// The reference that starts at `from`. It ends at white space outside its brackets.
  public int referenceEnd(int from, int to) {
    int open = 0;
    int at = from;
    for (; at < to && (open > 0 || !Character.isWhitespace(text.charAt(at))); at++) {
      char c = text.charAt(at);
      open += c == '(' || c == '<' ? 1 : c == ')' || c == '>' ? -1 : 0;
    }
    return open > 0 ? wordEnd(from, to) : at;
  }

  public Reference reference(int from, int to, Reference.Form form) {
    return new Reference(range(from, to), text.substring(from, to), form);
  }

  /// Where the next `</name` starts, or -1.
  public static int findEndTag(String text, String name, int from, int limit) {
    for (int at = text.indexOf("</", from);
        at >= 0 && at < limit;
        at = text.indexOf("</", at + 2)) {
      if (text.regionMatches(true, at + 2, name, 0, name.length())
          && htmlNameEnd(text, at + 2, limit) == at + 2 + name.length()) {
        return at;
      }
    }
    return -1;
  }

  /// Where the name of an HTML tag that starts at `from` ends.
  public static int htmlNameEnd(String text, int from, int limit) {
    int at = from;
    while (at < limit
        && text.charAt(at) < 128
        && (Character.isLetterOrDigit(text.charAt(at)) || "-_:".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return at;
  }
}
