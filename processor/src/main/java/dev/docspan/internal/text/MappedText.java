package dev.docspan.internal.text;

import dev.docspan.internal.model.Range;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/// Text derived from a file, which knows where in the file each of its characters came from.
public final class MappedText {
  private final String text;
  // Runs: the characters from starts[i] on come one for one from the file's offset origins[i] on.
  private final int[] starts;
  private final int[] origins;
  // Where in the file each run ends; an escape or a CRLF makes its last character longer.
  private final int[] limits;
  // Whether the text is one run of the file, unchanged: true of nearly every source file.
  private final boolean plain;

  /// Takes the arrays that [#runs()] gives.
  public MappedText(String text, int[] starts, int[] origins, int[] limits) {
    this.text = text;
    this.starts = starts;
    this.origins = origins;
    this.limits = limits;
    this.plain = starts.length == 1 && limits[0] - origins[0] == text.length();
  }

  /// The part of `raw` in `[from, to)`, unchanged.
  public static MappedText of(String raw, int from, int to) {
    return new MappedText(raw.substring(from, to), new int[] {0}, new int[] {from}, new int[] {to});
  }

  /// The part of `raw` in `[from, to)` with Java's Unicode escapes translated (JLS 3.3).
  public static MappedText unescaped(String raw, int from, int to) {
    MappedText plain = of(raw, from, to);
    String text = plain.text;
    int at = text.indexOf("\\u");
    if (at < 0) {
      return plain;
    }
    Builder out = new Builder(plain);
    int copied = 0;
    for (; at >= 0; at = text.indexOf("\\u", at + 2)) {
      int digits = at + 1;
      while (digits < text.length() && text.charAt(digits) == 'u') {
        digits++;
      }
      int backslashes = 0;
      while (at - backslashes > copied && text.charAt(at - backslashes - 1) == '\\') {
        backslashes++;
      }
      if (backslashes % 2 == 0 && hasFourHexDigits(text, digits)) {
        out.copy(copied, at);
        copied = digits + 4;
        out.replace(at, copied, (char) HexFormat.fromHexDigits(text, digits, copied));
      }
    }
    return out.copy(copied, text.length()).build();
  }

  private static boolean hasFourHexDigits(String text, int at) {
    return at + 4 <= text.length()
        && text.substring(at, at + 4).chars().allMatch(HexFormat::isHexDigit);
  }

  /// The three arrays that map the text, for storing it.
  public List<int[]> runs() {
    return List.of(starts, origins, limits);
  }

  public String text() {
    return text;
  }

  /// The file's offset at which the character at `index` starts.
  public int start(int index) {
    if (plain) {
      return origins[0] + index;
    }
    if (index >= text.length()) {
      return limits[limits.length - 1];
    }
    int run = run(index);
    return origins[run] + index - starts[run];
  }

  /// The file's offset at which the character before `index` ends.
  public int end(int index) {
    if (plain || index == 0) {
      return origins[0] + index;
    }
    int run = run(index - 1);
    return index >= runEnd(run) ? limits[run] : origins[run] + index - starts[run];
  }

  /// The file's range for the characters in `[from, to)`.
  public Range range(int from, int to) {
    int start = start(from);
    return new Range(start, to > from ? end(to) : start);
  }

  /// The index of the first character that starts at or after the file's `offset`.
  public int indexOf(int offset) {
    if (plain) {
      return Math.max(0, Math.min(offset - origins[0], text.length()));
    }
    int found = Arrays.binarySearch(origins, offset);
    int run = found >= 0 ? found : -found - 2;
    return run < 0 ? 0 : Math.min(starts[run] + offset - origins[run], runEnd(run));
  }

  private int run(int index) {
    int found = Arrays.binarySearch(starts, index);
    return found >= 0 ? found : -found - 2;
  }

  private int runEnd(int run) {
    return run + 1 < starts.length ? starts[run + 1] : text.length();
  }

  /// Derives a text from another by keeping and replacing parts of it, in order.
  public static final class Builder {
    private final MappedText source;
    private final StringBuilder text = new StringBuilder();
    private int[] starts = new int[16];
    private int[] origins = new int[16];
    private int[] limits = new int[16];
    private int runs;

    public Builder(MappedText source) {
      this.source = source;
    }

    /// Keeps the source's characters in `[from, to)`.
    public Builder copy(int from, int to) {
      for (int at = from; at < to; ) {
        int end = Math.min(to, source.runEnd(source.run(at)));
        addRun(source.start(at), source.end(end));
        text.append(source.text, at, end);
        at = end;
      }
      return this;
    }

    /// Puts one character in place of the source's `[from, to)`.
    public void replace(int from, int to, char replacement) {
      addRun(source.start(from), source.end(to));
      text.append(replacement);
    }

    private void addRun(int origin, int limit) {
      if (runs == starts.length) {
        starts = Arrays.copyOf(starts, runs * 2);
        origins = Arrays.copyOf(origins, runs * 2);
        limits = Arrays.copyOf(limits, runs * 2);
      }
      starts[runs] = text.length();
      origins[runs] = origin;
      limits[runs++] = limit;
    }

    public MappedText build() {
      if (runs == 0) {
        addRun(source.start(0), source.start(0));
      }
      return new MappedText(
          text.toString(),
          Arrays.copyOf(starts, runs),
          Arrays.copyOf(origins, runs),
          Arrays.copyOf(limits, runs));
    }
  }
}
