package dev.docspan.spi;

/// One use of an extension's tag or block. Only DocSpan implements this.
public interface Tag {
  /// {@return what follows the tag's name, or the fence's content, without the comment's margins}
  String text();

  /// Reports a fault in this use, as an `invalid-tag` warning.
  ///
  /// @param help says how to mend it
  void warn(String fault, String help);

  /// {@return HTML that shows `text` as it is, in content or in a quoted attribute}
  ///
  /// ```java
  /// assert Tag.escape("a < b").equals("a &lt; b");
  /// ```
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replace("@", "&#64;");
  }
}
