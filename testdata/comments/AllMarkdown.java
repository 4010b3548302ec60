//! options: markdown=all
public class AllMarkdown {
  /**
   * **Bold**, and [String].
   *
   * * one
   * * two
   */
  public int starred;
  //! in: starred
  //! has strong => Bold
  //! all li => one | two
  //! link String => jdk:java.base/java/lang/String.html

  /**
    No margin:
    * one
   */
  public int bare;
  //! in: bare
  //! all li => one
}
