package dep;

/** A dependency. */
public class Base {
  /**
   * Inherited {@code </script><img src=x onerror=pwned()>} <img src="data:," alt="" onerror="pwned()">
   * <a href="javascript:pwned()">bait</a> <script>pwned()</script>.
   */
  public void inherited() {}
}
