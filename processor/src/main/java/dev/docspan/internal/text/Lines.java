package dev.docspan.internal.text;

import java.util.Arrays;

/// Where the lines of a text start. A line ends in `\n`, `\r\n` or `\r`; the first is line 1.
public final class Lines {
  private final String text;
  private int[] starts = new int[64];
  private int count = 1;

  public Lines(String text) {
    this.text = text;
    boolean returns = text.indexOf('\r') >= 0;
    for (int end = next(0, returns); end >= 0; end = next(end + 1, returns)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = end + 1;
    }
  }

  private int next(int from, boolean returns) {
    if (!returns) {
      return text.indexOf('\n', from);
    }
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        return at;
      }
    }
    return -1;
  }

  public String text() {
    return text;
  }

  public int count() {
    return count;
  }

  /// The line that an offset is on.
  public int at(int offset) {
    int found = Arrays.binarySearch(starts, 0, count, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int start(int line) {
    return starts[line - 1];
  }

  /// Where a line ends, before its line break.
  public int end(int line) {
    if (line == count) {
      return text.length();
    }
    return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
  }

  public String line(int line) {
    return text.substring(start(line), end(line));
  }
}
