package dev.docspan.internal.link.code;

import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.BitSet;
import java.util.stream.IntStream;

/// The tokens of a block of Java, without its comments and the marks of hidden lines. The block may
/// be any fragment, so a bracket need not have a partner.
final class ExampleTokens {
  /// The one token for the dots that stand for code which was left out.
  static final String GAP = "...";

  private final Tokens tokens;
  private final int[] kept;
  private final int[] closers;
  private final int[] around;

  // The first dot of each `...` that stands for code which was left out.
  private final BitSet gaps = new BitSet();

  ExampleTokens(String text) {
    Tokens all = JavaLexer.lex(text);
    tokens = all;
    int[] code =
        IntStream.range(0, all.size())
            .filter(token -> !all.is(token, TokenKind.COMMENT) && !all.is(token, "#"))
            .toArray();
    IntStream.Builder keep = IntStream.builder();
    for (int at = 0; at < code.length; at++) {
      keep.add(code[at]);
      int end = at;
      while (end < code.length
          && all.is(code[end], ".")
          && all.start(code[end]) == all.start(code[at]) + end - at) {
        end++;
      }
      boolean varargs =
          end == at + 3
              && end + 1 < code.length
              && all.is(code[end], TokenKind.IDENTIFIER)
              && all.is(code[end + 1], ")")
              && at > 0
              && !all.is(code[at - 1], ",")
              && !all.is(code[at - 1], "(");
      if (varargs) {
        keep.add(code[++at]).add(code[++at]);
      } else if (end > at + 1) {
        gaps.set(code[at]);
        at = end - 1;
      }
    }
    kept = keep.build().toArray();
    closers = new int[kept.length];
    around = new int[kept.length];
    int open = -1;
    for (int at = 0; at < kept.length; at++) {
      around[at] = open;
      closers[at] = kept.length;
      if (opens(at)) {
        open = at;
      } else if (open >= 0 && is(at, is(open, "(") ? ")" : is(open, "[") ? "]" : "}")) {
        closers[open] = at;
        open = around[open];
      }
    }
  }

  int size() {
    return kept.length;
  }

  boolean is(int at, String text) {
    return at >= 0
        && at < kept.length
        && (gaps.get(kept[at]) ? text.equals(GAP) : tokens.is(kept[at], text));
  }

  boolean is(int at, TokenKind kind) {
    return at >= 0 && at < kept.length && tokens.is(kept[at], kind);
  }

  /// Whether the token is one of these. The empty text stands for a place outside the block.
  boolean isAny(int at, String... texts) {
    for (String text : texts) {
      if ((at >= 0 && at < kept.length) ? is(at, text) : text.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /// Whether an operator of two signs, such as `->`, starts here.
  boolean isPair(int at, String first, String second) {
    return is(at, first) && is(at + 1, second) && range(at).end() == range(at + 1).start();
  }

  boolean isName(int at) {
    return is(at, TokenKind.IDENTIFIER);
  }

  boolean opens(int at) {
    return is(at, "(") || is(at, "[") || is(at, "{");
  }

  /// Empty for a place outside the block.
  String text(int at) {
    return at < 0 || at >= kept.length ? "" : gaps.get(kept[at]) ? GAP : tokens.text(kept[at]);
  }

  Range range(int at) {
    return new Range(tokens.start(kept[at]), tokens.end(kept[at]));
  }

  /// The partner of an opening bracket; [#size()] if it has none.
  int closer(int open) {
    return closers[open];
  }

  /// The innermost open bracket before a token, or -1.
  int bracketAround(int at) {
    return around[at];
  }

  /// The first of these tokens from `from` on that is in no further brackets; else `to`.
  int find(int from, int to, String... texts) {
    for (int at = from; at < to; at++) {
      for (String text : texts) {
        if (is(at, text)) {
          return at;
        }
      }
      at = opens(at) ? closer(at) : at;
    }
    return to;
  }
}
