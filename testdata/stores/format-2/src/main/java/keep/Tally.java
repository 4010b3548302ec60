package keep;

import java.util.ArrayDeque;
import java.util.List;

/// Counts, in $`O(n^2)`$ at worst.[^why]
///
/// > [!NOTE]
/// > It keeps a [java.util.Deque].
///
/// ```java,no_run
/// # var tally = new Tally();
/// System.out.println(tally.add(List.of("a")));
/// ```
/// ```output
/// 1
/// ```
///
/// [^why]: It is simple.
public class Tally extends ArrayDeque<String> {
  /**
   * Adds {@index words}.
   *
   * <h4>Performance</h4>
   *
   * Linear.
   * {@snippet :
   * int unseen = 0;
   * // @start region=shown
   * new Tally().add(List.of("a")); // @replace substring='"a"' replacement="…"
   * // @end
   * }
   */
  public int add(List<String> words) {
    addAll(words);
    return size();
  }
}
