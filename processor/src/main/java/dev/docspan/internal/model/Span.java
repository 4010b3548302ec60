package dev.docspan.internal.model;

/// One identifier in a source file, and the symbol that it declares or uses.
public record Span(int start, int end, Target target, boolean declares) {}
