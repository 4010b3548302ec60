package dev.docspan.internal.text;

import java.util.Arrays;

/// The tokens of a text, comments included, by index. Offsets are into the raw text.
///
/// An index that is out of range is no token: it has no kind and matches nothing.
public final class Tokens {
  private final MappedText source;
  private final String text;
  private TokenKind[] kinds;
  // Both in the text with its Unicode escapes translated.
  private int[] starts;
  private int[] ends;
  private int size;

  Tokens(MappedText source, int capacity) {
    this.source = source;
    this.text = source.text();
    this.kinds = new TokenKind[capacity];
    this.starts = new int[capacity];
    this.ends = new int[capacity];
  }

  void add(TokenKind kind, int start, int end) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, size * 2);
      starts = Arrays.copyOf(starts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
    }
    kinds[size] = kind;
    starts[size] = start;
    ends[size++] = end;
  }

  public int size() {
    return size;
  }

  public int start(int token) {
    return source.start(starts[token]);
  }

  public int end(int token) {
    return source.end(ends[token]);
  }

  public boolean is(int token, TokenKind kind) {
    return exists(token) && kinds[token] == kind;
  }

  /// Whether the token spells `word`, as the compiler reads it.
  public boolean is(int token, String word) {
    if (!exists(token)) {
      return false;
    }
    int length = ends[token] - starts[token];
    if (length == word.length()) {
      return text.startsWith(word, starts[token]);
    }
    return length > word.length()
        && kinds[token] == TokenKind.IDENTIFIER
        && spellsWithIgnorables(token, word);
  }

  // A name is the same with or without characters such as the zero-width joiner (JLS 3.8).
  private boolean spellsWithIgnorables(int token, String word) {
    int matched = 0;
    for (int at = starts[token]; at < ends[token]; at++) {
      char c = text.charAt(at);
      if (matched < word.length() && c == word.charAt(matched)) {
        matched++;
      } else if (!Character.isIdentifierIgnorable(c)) {
        return false;
      }
    }
    return matched == word.length();
  }

  /// The token's text, with Unicode escapes translated.
  public String text(int token) {
    return text.substring(starts[token], ends[token]);
  }

  public boolean startsWith(int token, String prefix) {
    return exists(token) && text.startsWith(prefix, starts[token]);
  }

  /// The white space between a token and the one before it.
  public String gapBefore(int token) {
    return text.substring(token == 0 ? 0 : ends[token - 1], starts[token]);
  }

  /// The first token that starts at or after `offset`; [#size()] if there is none.
  public int from(int offset) {
    int found = Arrays.binarySearch(starts, 0, size, source.indexOf(offset));
    return found >= 0 ? found : -found - 1;
  }

  /// The next token that is no comment.
  public int next(int token) {
    int next = token + 1;
    while (is(next, TokenKind.COMMENT)) {
      next++;
    }
    return next;
  }

  /// The previous token that is no comment.
  public int previous(int token) {
    int previous = token - 1;
    while (is(previous, TokenKind.COMMENT)) {
      previous--;
    }
    return previous;
  }

  private boolean exists(int token) {
    return token >= 0 && token < size;
  }
}
