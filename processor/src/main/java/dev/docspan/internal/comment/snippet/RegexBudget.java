package dev.docspan.internal.comment.snippet;

import dev.docspan.internal.comment.TooComplexException;

/// Stops a snippet's patterns from backtracking without end, by counting what they read.
final class RegexBudget {
  private static final int STEPS = 20_000_000;

  private long spent;

  void spend(int steps) {
    spent += steps;
    if (spent > STEPS) {
      throw new TooComplexException("a snippet's markup takes more than 20 million steps");
    }
  }

  CharSequence watch(String text) {
    return new CharSequence() {
      @Override
      public char charAt(int index) {
        spend(1);
        return text.charAt(index);
      }

      @Override
      public int length() {
        return text.length();
      }

      @Override
      public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
      }

      @Override
      public String toString() {
        return text;
      }
    };
  }
}
