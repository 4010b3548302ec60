package base;

public abstract class Base {
  /** The class's size. */
  public abstract int size();
}
