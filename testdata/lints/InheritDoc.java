public class InheritDoc {
  public static class Base {
    /** Base text. */ public void m() {}
    /**
     * Base text.
     * @param a the first
     * @return a count
     */
    public int n(int a, int b) { return 0; }
    public void bare() {}
  }

  public static class Sub extends Base implements Runnable {
    /** {@inheritDoc Runnable} */
    @Override public void m() {}
    //! warn invalid-tag at «{@inheritDoc»: method `InheritDoc.Sub.m` overrides no method of `Runnable`

    /**
     * {@return {@inheritDoc}} {@inheritDoc Base}
     * @param x {@inheritDoc}
     * @param y {@inheritDoc}.
     * @throws IllegalStateException {@inheritDoc}!
     */
    @Override public int n(int x, int y) { return 0; }
    //! warn invalid-tag at «{@inheritDoc}.»: no supertype has docs for this
    //! warn invalid-tag at «{@inheritDoc}!»: no supertype has docs for this

    /** {@inheritDoc} */
    @Override public void bare() {}
    //! warn invalid-tag at «{@inheritDoc}»: no supertype has docs for this

    /** The JDK's comment is not at hand. {@inheritDoc} */
    public void run() {}
  }

  /** {@inheritDoc} */
  public static class Other extends Base {
    //! warn invalid-tag at «{@inheritDoc}»: no supertype has docs for this

    /** {@inheritDoc Runnable} */
    @Override public void m() {}
    //! warn invalid-tag at «{@inheritDoc»: names `Runnable`, which is no supertype here
  }
}
