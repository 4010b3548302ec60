package api;

public interface Shelf<T> extends Iterable<T> {
  /** Takes one. */
  T take(T hint);
  default void clear() {}
  interface Slot {}
}
//! all #direct-subtypes + ul code => class Books
//! all #indirect-subtypes + ul code => class Novels
//! link Source => src-html/api/Books.html#Books
//! in: take(T)
//! all dd code => Books.take | Novels.take
//! link Books.take => api/Books.html#take(T)
