package corners.of.a.search;

/**
 * Has a {@index size of the whole}, and an <a id="order">anchor</a> before its {@index order}.
 *
 * <p>Other terms look like queries: {@index "first in, first out"}, {@index "String, int"},
 * {@index "key -> value"}, {@index "Holder<T> & co"}, {@index "jdk:tool"}, {@index "type: erasure"}
 * and {@index "cost (amortized)"}.
 *
 * @spec https://example.org/ {@index unanchored}
 */
public class Terms {
  /** The field, which has the plain anchor. */
  public int size;

  /** Comes first in the source, but last on the page: {@index size of the rest}. */
  public void shrink(String reason, int by) {}

  /**
   * Changes the {@index size of a part}.
   *
   * @param by at most {@systemProperty size}
   */
  public void grow(int by) {}
}
