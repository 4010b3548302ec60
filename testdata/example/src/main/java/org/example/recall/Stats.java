package org.example.recall;

/// How often a cache had what was asked for.
///
/// @param hits the look-ups that found a value
/// @param misses the look-ups that found none
/// @since 1.1
public record Stats(long hits, long misses) {
  /// {@return the share of [hits] among all look-ups, in [0, 1]} Before any, it is 1.
  public double hitRate() {
    return hits + misses == 0 ? 1 : (double) hits / (hits + misses);
  }
}
