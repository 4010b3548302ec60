package evil;

/**
 * Attack {@code </script><img src=x onerror=pwned()>} &lt;svg onload=pwned()&gt; "); pwned(); ("
 * first. <script>pwned()</script> <svg onload="pwned()"></svg> <iframe srcdoc="<script>pwned()</script>"></iframe>
 * <a href="javascript:pwned()">bait</a> <a href=" jAva&#9;script:pwned()">bait</a>
 * <a href="{@docRoot}/../../../../etc/passwd">bait</a> <b onmouseover="pwned()" style="background:url(//example.org/x)">bait</b>
 * <math><mtext><table><mglyph><style><img src=x onerror=pwned()></style></mglyph></table></mtext></math>
 * <span id="docspan">clobber</span> <span id="Page">clobber</span> <span id="__proto__">clobber</span>
 * {@index "attack</script><img src=x onerror=pwned()>" <img src=x onerror=pwned()>}
 * {@systemProperty attack"onmouseover="pwned()}
 *
 * <h2 id='"><img src=x onerror=pwned()>'>Attack &lt;img src=x onerror=pwned()&gt;</h2>
 *
 * {@snippet lang='"><img src=x onerror=pwned()>' id='"onfocus="pwned()' :
 * </code></pre><img src=x onerror=pwned()> // @link substring=img target="javascript:pwned()"
 * }
 * {@snippet file="../../../../../pom.xml"}
 *
 * @since "><img src=x onerror=pwned()>
 * @spec javascript:pwned() bait
 * @see <a href="javascript:pwned()">bait</a>
 */
public class Target extends dep.Base {
  /** Attack {@value}. */
  @Deprecated(since = "\"><img src=x onerror=pwned()>")
  public static final String ATTACK = "</script><img src=x onerror=pwned()>\u2028\");pwned();//";

  public int __proto__, constructor, toString, hasOwnProperty, $$$attack;

  @Override
  public void inherited() {}

  /// Attack `</script><img src=x onerror=pwned()>` [bait](javascript:pwned()) <javascript:pwned()>
  /// ![x"onerror="pwned()](data:text/html,x) $`\text{</math><img src=x onerror=pwned()>}`$.
  ///
  /// ```java should_throw="><img src=x onerror=pwned()>
  /// # "<img src=x onerror=pwned()>".length();
  /// ```
  public static void attack(@Deprecated(since = "<img src=x onerror=pwned()>") String text) {}
}
