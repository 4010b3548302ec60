//! options: json=on
import java.util.List;

/// Sorts.
///
/// # Thread Safety:
///
/// None.
///
/// ## Why
///
/// It is fast.
///
/// # History
///
/// Long.
public class Meanings {
  //! in: class-description
  //! all .topic.thread-safety > * => Thread Safety: | None. | Why | It is fast.
  //! has .text > h2#history-heading

  /// Costs $5, or $6 with `$x$` and \$`y`$; $`n^2`$ steps.
  ///
  /// ```math
  /// \sum_{i=1}^n \left( \frac{a_i}{2} \right) \le \lceil \log_2 n \rceil \text{ if } x \in \mathbb{R}
  /// ```
  ///
  /// > [!TIP]
  /// > Use a [List].
  /// >
  /// > - Soon.
  ///
  /// > [!NOTE] is no callout.
  ///
  /// # Performance
  ///
  /// $`O(n \log n)`$ at *worst*.
  ///
  /// More.
  public void sort() {}
  //! warn invalid-tag at «[!NOTE] is no»: only on a line of its own
  //! in: sort()
  //! has p:has(math[alttext=n^2] msup) => Costs $5, or $6 with $x$ and $y$; n2 steps.
  //! has math[display=block] mfrac
  //! has math mo => (
  //! has math mo => ⌈
  //! has math mi => ℝ
  //! all .callout.tip > * => Tip | Use a List. | Soon.
  //! has blockquote => [!NOTE] is no callout.
  //! file Meanings.md => > [!TIP]⏎> Use a [`List`](https:
  //! file Meanings.md => Costs \$5, or \$6 with `$x$` and \$`y`\$; $`n^2`$ steps.⏎⏎```math⏎\sum
  //! file api.json => "sections":[{"kind":"performance","title":"Performance","text":"$`O(n \\log n)`$ at *worst*.\n\nMore."}]

  /**
   * Finds in {@math \sqrt{n}} steps.
   *
   * <table><caption>Costs</caption><tr><th>a|b<th>c<tr><td><b>1 </b>2</table>
   * <ol start=3><li>x_y _z_<ul><li>1. no list</ul></ol>
   * <h4>Complexity</h4>
   * Low.
   * <h4>Errors</h4>
   * Few.
   */
  public void find() {}
  //! in: find()
  //! has math msqrt
  //! has .topic.errors => Errors Few.
  //! file Meanings.md => Costs⏎⏎| a\|b | c |⏎| --- | --- |⏎| **1** 2 | |⏎⏎3. x_y \_z\_⏎⏎   - 1\. no list
  //! in: main-content
  //! all #performance-summary + dl > * => find() | Low. | sort() | O(nlogn) at worst.

  /// Has $`\nosuch{1}`$ and $`\href{javascript:x}{y}`$.
  ///
  /// ```math
  /// \frac{1
  /// ```
  public void broken() {}
  //! warn invalid-tag at «`\nosuch»: this formula does not parse: Undefined command \nosuch
  //! warn invalid-tag at «`\href»: `\href` cannot stand in one
  //! warn invalid-tag at «```math»: this formula does not parse
  //! in: broken()
  //! lacks math
  //! has code => \nosuch{1}
  //! has pre => \frac{1
}
