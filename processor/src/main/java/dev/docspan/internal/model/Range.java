package dev.docspan.internal.model;

/// A half-open run of UTF-16 offsets into a file's raw text.
public record Range(int start, int end) {
  /// The range of something that has no text.
  public static final Range NONE = new Range(0, 0);

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public String of(String text) {
    return text.substring(start, end);
  }
}
