package corners.of.a.search;

/**
 * A large type.
 *
 * <h2>Usage</h2>
 *
 * {@snippet :
 * Glance glance = Glance.builder().build();
 * glance.a();
 * }
 *
 * <h3>In a build</h3>
 *
 * {@snippet lang = xml :
 * <item name="glance"/>
 * }
 */
public class Glance extends Plain {
  /** Makes a builder. */
  public static Maker builder() { return null; }

  /** Makes none. */ public static Glance of() { return null; }
  /** Makes one. */ public static Glance of(int a) { return null; }
  /** Makes two. */ public static Glance of(int a, int b) { return null; }
  /** Makes three. */ public static Glance of(int a, int b, int c) { return null; }

  /** Does a. */ public int a() { return 0; }
  /** Does b. */ public int b() { return 0; }
  /** Does c. */ public int c() { return 0; }
  /** Does d. */ public int d() { return 0; }
  /** Does e. */ public int e() { return 0; }
  /** Does f. */ public int f() { return 0; }
  /** Does g. */ public int g() { return 0; }
  /** Does h. */ public int h() { return 0; }
  /** Does i. */ public int i() { return 0; }
  /** Does j. */ public int j() { return 0; }
  /** Does k. */ public int k() { return 0; }
  /** Does l. */ public int l() { return 0; }
  /** Does m. */ public int m() { return 0; }
  /** Does n. */ public int n() { return 0; }
  /** Does o. */ public int o() { return 0; }
  /** Does p. */ public int p() { return 0; }
  /** Does q. */ public int q() { return 0; }
  /** Does r. */ public int r() { return 0; }
  /** Does s. */ public int s() { return 0; }
  /** Does t. */ public int t() { return 0; }

  /** @deprecated Use another. */ @Deprecated public void worn() {}

  /** Makes one step by step. */
  public static class Maker {
    public Glance build() { return null; }
  }
}
