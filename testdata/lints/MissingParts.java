//! options: warn=missing-tag,missing-text,default-constructor
/** A class. */
public class MissingParts<T> {
  //! warn missing-tag at «MissingParts<»: has no `@param` for `<T>`
  //! warn default-constructor at «MissingParts<»

  /** Adds.
   * @param a the first */
  public int add(int a, int b) { return 0; }
  //! warn missing-tag at «add(»: has no `@param` for `b`
  //! warn missing-tag at «add(»: has no `@return`

  /** {@return the size} */
  public int size() { return 0; }

  /** Its own words. */
  @Override public boolean equals(Object other) { return false; }

  /** @param a
   */
  public void set(int a) {}
  //! warn missing-text at «@param a»: this `@param` has no text
  //! warn missing-text at «@param a»: has tags, but no description

  /** @deprecated for good */
  @Deprecated public void old() {}

  /** A pair.
   * @param left the first */
  public record Pair(int left, int right) {}
  //! warn missing-tag at «Pair(»: has no `@param` for `right`

  /** Cannot be made. */
  public static class Tools { private Tools() {} }
}
