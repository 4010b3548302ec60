package dev.docspan.internal.model;

import java.util.Objects;

/// A file's raw text and its span map: each identifier, and the symbol that it declares or uses.
///
/// Spans are in source order, and none overlaps another. They are kept in arrays, since there are
/// more of them than of everything else in a model together.
public final class Listing {
  private final String text;
  // For each span: its start, then twice its length, plus one if it is a declaration.
  private final int[] shapes;
  private final Target[] targets;
  private final int size;

  private Listing(String text, Builder spans) {
    this.text = text;
    this.shapes = spans.shapes;
    this.targets = spans.targets;
    this.size = spans.size;
  }

  public String text() {
    return text;
  }

  /// The number of spans.
  public int size() {
    return size;
  }

  public int start(int span) {
    return shapes[2 * span];
  }

  public int end(int span) {
    return shapes[2 * span] + shapes[2 * span + 1] / 2;
  }

  /// The first span that starts at or after an offset; [#size()] if there is none.
  public int firstFrom(int offset) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public boolean declares(int span) {
    return shapes[2 * span + 1] % 2 == 1;
  }

  public Target target(int span) {
    return targets[span];
  }

  /// A hash of the spans and their targets, which is the same in every run of one JDK.
  public long spansHash() {
    long hash = 0;
    for (int span = 0; span < size; span++) {
      Target target = targets[span];
      hash = mix(mix(hash, shapes[2 * span]), shapes[2 * span + 1]);
      hash = mix(mix(hash, target.symbol().hashCode()), target.module().hashCode());
      hash = mix(hash, Objects.hashCode(target.docPath()));
    }
    return hash;
  }

  // A step of FNV-1a.
  private static long mix(long hash, int value) {
    return (hash ^ value) * 0x100000001b3L;
  }

  /// Collects at most a known number of spans, for one listing.
  public static final class Builder {
    private final int[] shapes;
    private final Target[] targets;
    private int size;

    public Builder(int most) {
      shapes = new int[2 * most];
      targets = new Target[most];
    }

    public void add(int start, int end, Target target, boolean declares) {
      shapes[2 * size] = start;
      shapes[2 * size + 1] = (end - start) * 2 + (declares ? 1 : 0);
      targets[size++] = target;
    }

    /// Adds the spans in `[from, to)` of another listing.
    public void addAll(Listing other, int from, int to) {
      System.arraycopy(other.shapes, 2 * from, shapes, 2 * size, 2 * (to - from));
      System.arraycopy(other.targets, from, targets, size, to - from);
      size += to - from;
    }

    public Listing build(String text) {
      return new Listing(text, this);
    }
  }
}
