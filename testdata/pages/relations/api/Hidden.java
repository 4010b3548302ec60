package api;

abstract class Hidden<T> extends inner.Excluded implements Shelf<T> {
  public T take(T hint) { return hint; }
  /** Counts {@link #take takes}. */
  public int count() { return 0; }
  public Hidden<T> self() { return this; }
  void internal() {}
  /** Resets, through {@link #clear() the override}. */
  public void wipe() {}
  public void clear() {}
}
