package dev.docspan.internal.model;

/// The overview, or a page in `doc-files`. Its text is its comment.
public record DocumentItem(DocumentSymbol symbol, Declaration declaration, String title)
    implements Item {}
