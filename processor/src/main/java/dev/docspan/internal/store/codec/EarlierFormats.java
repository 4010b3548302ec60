package dev.docspan.internal.store.codec;

import dev.docspan.internal.model.InputFile;

/// What each format of the store has added to the one before it. Whatever reads an earlier format
/// asks this table, and `docs/store.md` has it in words.
public enum EarlierFormats {
  /// Where a block of code stands, and a snippet's code before its markup.
  CODE_PLACES(2),
  GUIDE_ORDER(2),
  MENTIONED_TYPES(2),
  USED_NAMES(2),
  /// The lines of names, receivers, the arguments of enum constants, and all annotations' types.
  DECLARATION_DETAILS(4),
  /// The other members that a name fits, and the names in blocks of Java.
  NAMESAKES_AND_CODE_NAMES(4),
  TEXT_HASH(4),
  /// Comments as they were written, with their links in a section of their own.
  WRITTEN_COMMENTS(5);

  /// The format that this version writes.
  public static final int FORMAT = 5;

  private final int format;

  EarlierFormats(int format) {
    this.format = format;
  }

  public boolean isIn(int storedFormat) {
    return storedFormat >= format;
  }

  /// The kind of a file, which formats 1 and 2 leave to its name.
  public static InputFile.Kind kindOf(String name) {
    if (name.startsWith(InputFile.GUIDES)) {
      return InputFile.pageOf(name).equals(name) ? InputFile.Kind.GUIDE_FILE : InputFile.Kind.GUIDE;
    }
    return switch (name) {
      case "library.index" -> InputFile.Kind.LIBRARY_INDEX;
      case "package.html" -> InputFile.Kind.PACKAGE_HTML;
      case "overview.html", "overview.md" -> InputFile.Kind.OVERVIEW;
      default ->
          name.startsWith("doc-files/") ? InputFile.kindInDocFiles(name) : InputFile.Kind.JAVA;
    };
  }
}
