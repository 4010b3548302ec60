package dev.docspan.internal.model;

/// A package, as `package-info.java` or `package.html` describes it.
public record PackageItem(PackageSymbol symbol, Declaration declaration) implements Item {}
