package p;

class Base {
  /** Is shown on the subclass's page, <a href="#top-part">which has this</a>. */
  public void inherited() {}
}
