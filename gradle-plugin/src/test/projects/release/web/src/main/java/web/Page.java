package web;

/** A page, for a {@link tools.Tool}. */
public class Page extends core.Base implements plain.Plain {
  @Override public void open() {}

  @Override public void tell() {}
}
