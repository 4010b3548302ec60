package org.example.recall;

/// A clock that only measures durations, as [System#nanoTime()] does.
@FunctionalInterface
public interface Ticker {
  /// {@return the nanoseconds since some fixed moment}
  long nanos();
}
