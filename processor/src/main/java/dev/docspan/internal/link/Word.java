package dev.docspan.internal.link;

import java.util.List;
import java.util.StringJoiner;

/// A part of a reference's text, and where in that text it starts.
public record Word(String text, int offset) {
  public int end() {
    return offset + text.length();
  }

  static String join(List<Word> words) {
    StringJoiner joined = new StringJoiner(".");
    for (Word word : words) {
      joined.add(word.text);
    }
    return joined.toString();
  }
}
