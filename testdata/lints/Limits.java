public class Limits {
  /**
   * {@snippet :
   * aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa! // @replace regex="(.*a){20}b" replacement=x
   * }
   */
  public int backtracks;
  //! warn too-complex at «/**»: a snippet's markup takes more than 20 million steps
  //! has pre:contains(aaaa!)

  /** The rest of the page is intact. */
  public int next;
  //! has .text => The rest of the page is intact.
}
