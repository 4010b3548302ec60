package dev.docspan.internal.lookup.answer;

/// What a question gets.
///
/// @param text Markdown or JSON; if nothing was found, plain lines that say so
public record Answer(String text, boolean isFound) {
  static Answer found(String text) {
    return new Answer(text.stripTrailing() + "\n", true);
  }

  static Answer notFound(String text) {
    return new Answer(text.stripTrailing() + "\n", false);
  }
}
