//! options: source=off exclude=other
package app;

import other.Subscription;

/** Gives a {@link Subscription}. */
public class Feed {
  //! warn private-link at «Subscription}»
  //! has #class-description [title=other.Subscription] => Subscription

  public Subscription open(String name) { return null; }
  //! in: open(java.lang.String)
  //! all h3 span[title] => Subscription
  //! has h3 [title=other.Subscription]
}
