//! options: warn=stale-tag,unknown-tag tag=note:Note
package p;

import java.io.*;

public class Stale {
  /**
   * @throws FileNotFoundException a subclass
   * @throws IllegalStateException unchecked
   * @throws X a variable
   * @throws InterruptedException never
   * @note declared
   * @todo not declared
   */
  public <X extends java.text.ParseException> void read() throws IOException, X {}
  //! warn stale-tag at «InterruptedException»: cannot throw `InterruptedException`
  //! warn unknown-tag at «@todo»
}
