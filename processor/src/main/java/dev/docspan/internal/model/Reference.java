package dev.docspan.internal.model;

import org.jspecify.annotations.Nullable;

/// A name in a comment that is meant to be a link.
///
/// @param text as written, less Markdown's escapes
public record Reference(Range range, String text, Form form) {
  /// Where a reference stands, which decides how it may be spelled and what it may name.
  public enum Form {
    /// In `{@link}`, `@see` and the like: Javadoc's syntax.
    TAG,
    /// In `@throws` and the other tags that name a type.
    TYPE,
    /// In `{@value}`, where it must name a constant.
    VALUE,
    /// In `{@inheritDoc #other()}`, where it must name a member.
    LENDER,
    /// In Markdown's `[name]` or `[text][name]`.
    BRACKETS,
    /// In Markdown's `[text](name)` or a link definition, where it may also be a relative URL.
    DESTINATION;

    public boolean isMarkdown() {
      return this == BRACKETS || this == DESTINATION;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reference that
        && range.start() == that.range.start()
        && form == that.form
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return range.start() * 31 + text.hashCode();
  }
}
