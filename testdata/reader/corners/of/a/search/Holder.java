package corners.of.a.search;

/** Results of each kind. */
public interface Holder<T> {
  Object object();

  String text();

  int count();

  int[] counts();

  T value();

  <N extends Number> N number();

  void clear();
}
