package dev.docspan.internal.model;

/// An import declaration. The name of an on-demand import is what stands before `.*`.
public record Import(Kind kind, String name) {
  /// The five forms of import.
  public enum Kind {
    TYPE,
    ON_DEMAND,
    STATIC,
    STATIC_ON_DEMAND,
    MODULE
  }

  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public String qualifier() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }
}
