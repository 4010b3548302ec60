package dev.docspan.internal.resolve;

/// How much this run's compiler knows of the class path that a file was compiled with.
public enum Reach {
  /// All of it.
  WHOLE,
  /// The packages that it has at all. For the others, what the file's model has kept holds.
  PARTS,
  /// Perhaps nothing, so it is asked only what was never asked for the file.
  NOTHING
}
