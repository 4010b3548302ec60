package core;

/** The base. */
public class Base {
  /** Opens it wide. */
  public void open() {}
}
