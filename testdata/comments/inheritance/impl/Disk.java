package impl;

import base.Base;
import base.Store;

public class Disk extends Base implements Store<String> {
  public <Y> boolean put(String text, Y other) throws java.io.IOException { return true; }
  //! in: put(java.lang.String,Y)
  //! has .origin => From Store.put
  //! link List => jdk:java.base/java/util/List.html
  //! link the rules => base/Store.html#rules
  //! all .term => Y | text | other | IOException
  //! has .text => what to put
  //! has .text => whether it fit

  public int size() { return 0; }
  //! in: size()
  //! has .text => The class's size.

  public String toString() { return ""; }
  //! in: toString()
  //! has .text => See Object.toString.
  //! link Object.toString => jdk:java.base/java/lang/Object.html#toString()

  public static class Fast extends Disk {
    /**
     * Before. {@inheritDoc} After.
     *
     * @param a {@inheritDoc}, quickly
     * @throws IllegalStateException {@inheritDoc}
     */
    public <Z> boolean put(String a, Z b) { return true; }
    //! page: impl/Disk.Fast.html
    //! in: put(java.lang.String,Z)
    //! has .text => Before. Puts it in a List; see the rules. Second paragraph. After.
    //! has .text => what to put, quickly
    //! has .text => more From Store.put
    //! all .term => Z | a | b | IllegalStateException | IllegalStateException

    /** {@inheritDoc Store} */
    public int size() { return 0; }
    //! in: size()
    //! has .text => The interface's size. Nowhere
  }
}
