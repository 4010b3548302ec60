package dev.docspan.spi;

/// A comment or a guide, as an extension's lint sees it. Only DocSpan implements this.
public interface DocComment {
  /// {@return the name of what it documents, such as `Map.Entry` or `List.add`}
  String itemName();

  /// {@return the kind of that item, such as `class`, `method` or `document`}
  String itemKind();

  /// {@return the comment as it is written, without delimiters and margins} Lines end in `\n`.
  String text();

  /// Reports a fault.
  ///
  /// @param index where in [#text()] the caret goes
  /// @param help says how to mend it
  void warn(int index, String fault, String help);
}
