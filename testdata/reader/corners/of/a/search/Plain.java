package corners.of.a.search;

public class Plain {
  /** Is handed down. */
  public void legacy() {}
}
