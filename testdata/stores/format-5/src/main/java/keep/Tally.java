package keep;

/// Counts, in $`O(n^2)`$ at worst.[^why]
///
/// > [!NOTE]
/// > It is [Comparable].
///
/// ```java,no_run
/// # var tally = new Tally();
/// System.out.println(tally.add("a"));
/// ```
/// ```output
/// 1
/// ```
///
/// [^why]: It is simple.
public class Tally implements Comparable<Tally> {
  private int count;

  /**
   * Adds {@index words}.
   *
   * <h4>Performance</h4>
   *
   * Linear.
   * {@snippet :
   * int unseen = 0;
   * // @start region=shown
   * new Tally().add("a"); // @replace substring='"a"' replacement="…"
   * // @end
   * }
   */
  public int add(String... words) {
    count += words.length;
    return count;
  }

  @Override
  public int compareTo(Tally other) {
    return count - other.count;
  }
}
