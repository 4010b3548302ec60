package q;

public interface Shelf<T> {
  static <T> Shelf<T> empty() {
    return null;
  }
}
