package dev.docspan.internal.lint;

/// Whether a release has an item.
public enum Presence {
  ABSENT,
  /// It lacks the method, but has one of that name and number of parameters that is gone now.
  REPLACED,
  /// Its type inherits the member.
  INHERITED,
  DECLARED;

  public boolean isUsable() {
    return this == INHERITED || this == DECLARED;
  }
}
