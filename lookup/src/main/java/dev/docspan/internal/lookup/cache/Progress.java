package dev.docspan.internal.lookup.cache;

import java.util.concurrent.atomic.AtomicInteger;

/// Tells the user, on standard error, what takes time and what has gone wrong.
public interface Progress {
  /// Prints a line.
  void say(String line);

  /// On a terminal, shows a line until the next one comes. An empty one clears it.
  void show(String state);

  /// Shows how many of `total` steps are done, each time that the result is run.
  default Runnable counting(String doing, int total) {
    AtomicInteger done = new AtomicInteger();
    show(doing);
    return () -> show(doing + ": " + Math.min(done.incrementAndGet(), total) + " of " + total);
  }
}
