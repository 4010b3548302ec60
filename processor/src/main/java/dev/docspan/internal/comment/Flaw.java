package dev.docspan.internal.comment;

import dev.docspan.internal.model.Range;

/// Something wrong that the parser met and worked around. Lints turn flaws into diagnostics.
///
/// @param subject the element, tag or attribute concerned
/// @param detail more about it, as each kind says
public record Flaw(Kind kind, Range range, String subject, String detail) {
  public enum Kind {
    /// `List<String>` outside code; the subject is the whole type.
    TYPE_ARGUMENTS,
    UNKNOWN_ELEMENT,
    FORBIDDEN_ELEMENT,
    /// An event handler, or a URL that runs script.
    FORBIDDEN_ATTRIBUTE,
    UNCLOSED_ELEMENT,
    UNTERMINATED_ELEMENT,
    STRAY_END_TAG,
    /// A page that is not UTF-8 and does not say what it is; the subject is its name.
    GUESSED_ENCODING,
    UNKNOWN_INLINE_TAG,
    UNTERMINATED_TAG,
    /// A tag that lacks an argument; the detail says which.
    INCOMPLETE_TAG,
    /// The subject says what is wrong, and the detail what to do.
    BAD_SNIPPET,
    /// What an extension says of a tag; subject and detail as for a snippet.
    BAD_ARGUMENT,
    /// A guide's front matter or encoding; subject and detail as for a snippet.
    BAD_GUIDE,
    /// An import of a guide, which is a fault only if its subject names nothing.
    IMPORT,
    /// The subject is the opening fence.
    UNCLOSED_FENCE,
    /// The subject names the limit.
    TOO_COMPLEX
  }
}
