package tools;

/** A tool. */
public class Tool {
  /** Uses it. */
  public void use() {}
}
