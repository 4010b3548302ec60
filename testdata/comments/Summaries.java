public class Summaries {
  /** Follows Prof.<!-- --> Knuth's rule. More. */ public int a;
  /** Follows {@literal Prof.} Knuth's rule. More. */ public int b;
  /** Follows {@literal Prof. Knuth}'s rule. More. */ public int c;
  /** Follows Prof&#46; Knuth's rule. More. */ public int d;
  /** Follows Prof.&#32;Knuth's rule. More. */ public int e;
  /** Follows <i>Prof.</i> Knuth's rule. More. */ public int f;
  /** Follows Prof.{@literal  }Knuth's rule. More. */ public int g;
  /// Follows Prof.<!-- -->
  /// Knuth's rule.
  /// More.
  public int h;
  /// Follows {@literal Prof.}
  /// Knuth's rule. More.
  public int i;
  /// Follows Prof&#46; Knuth's rule. More &amp; more.
  public int j;
  /// Follows *Prof.* Knuth's rule. More.
  public int k;
}
//! all #field-summary + * dd:last-child => Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule. | Follows Prof. Knuth's rule.
