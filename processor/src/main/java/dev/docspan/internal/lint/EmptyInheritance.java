package dev.docspan.internal.lint;

import dev.docspan.internal.model.Node;

/// An `{@inheritDoc}` that does not get the text that its author expects.
public record EmptyInheritance(Node.Tag tag, Cause cause) {
  /// What is wrong with the tag.
  public enum Cause {
    /// The type that it names is no supertype.
    NO_SUPERTYPE,
    /// The type that it names has no method that this one overrides.
    NO_METHOD,
    /// The site shows no docs of the member that it borrows from.
    NO_LENDER,
    /// What it borrows is borrowed from here.
    CYCLE,
    /// Nothing above has text for this part of the docs.
    NO_TEXT
  }
}
