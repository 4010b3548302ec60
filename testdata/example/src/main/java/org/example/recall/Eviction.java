package org.example.recall;

/// Which entry leaves a full [Cache].
public enum Eviction {
  /// The one that has gone unread the longest. Best when a few keys are asked for most.
  LEAST_RECENTLY_USED,

  /// The one that came first, however often it was read.
  FIRST_IN
}
