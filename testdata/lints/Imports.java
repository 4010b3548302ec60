import static java.lang.Math.*;

import java.sql.*;
import java.util.*;

public class Imports {
  /**
   * {@link Date} {@link #PI} {@link java.utl.Map} {@link java.util.concurent.Future}
   *
   * @throws String never
   */
  public void names() {}
  //! warn broken-link at «Date»: `Date` is imported from more than one place
  //! help: replace `Date` with `java.util.Date`
  //! help: replace `Date` with `java.sql.Date`
  //! warn broken-link at «PI»: has no member `PI`
  //! warn broken-link at «java.utl»: there is no package `java.utl`
  //! help: replace `java.utl` with `java.util`
  //! warn broken-link at «concurent»
  //! help: replace `java.util.concurent` with `java.util.concurrent`
  //! warn invalid-tag at «@throws»: class `String` is not an exception

  /** {@link int} {@link List#add(String, String)} */
  public int others;
  //! warn broken-link at «int}»: is a keyword
  //! warn broken-link at «(String,»
  //! help: the overloads are `add(E)`, `add(int, E)`
}
