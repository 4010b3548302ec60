package dev.docspan.internal.model;

/// A named module.
public record ModuleSymbol(String name) implements Symbol {
  @Override
  public String displayName() {
    return name;
  }
}
