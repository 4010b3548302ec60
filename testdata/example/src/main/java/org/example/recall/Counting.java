package org.example.recall;

/// Keeps a cache's counts. It is no part of the API, so its subclass's page shows its members.
abstract class Counting {
  long hits;
  long misses;

  /// Sets the counts back to zero, and keeps the entries.
  public synchronized void resetStats() {
    hits = 0;
    misses = 0;
  }
}
