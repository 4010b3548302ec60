package dev.docspan.internal.lookup.library;

/// How near a library is to those who ask. Where several have a name, the nearest comes first.
public enum Tier {
  /// The project's main code, a site, or a library that was asked for.
  SUBJECT,
  DIRECT,
  /// The project's tests, and its other source sets.
  TESTS,
  /// A direct dependency that only those have.
  DIRECT_OF_TESTS,
  JDK,
  INDIRECT
}
