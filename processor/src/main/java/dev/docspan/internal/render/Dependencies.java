package dev.docspan.internal.render;

import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;

/// Names for what a page can depend on. A page is made again only if one of those has changed.
public final class Dependencies {
  /// Any item at all.
  public static final String EVERYTHING = "*";

  /// Any edit at all, also one that only moves code.
  public static final String ANY_TEXT = "text";

  /// Which outside types the files name.
  public static final String MENTIONS = "mentions";

  /// Which types there are, and what they extend.
  public static final String HIERARCHY = "hierarchy";

  private Dependencies() {}

  /// Any comment that has a tag of this name.
  public static String onTag(String name) {
    return "tag " + name;
  }

  /// How any file uses a symbol, or another of the same top-level type.
  public static String onUses(Symbol symbol) {
    return onUses(UsedNames.hash(symbol));
  }

  public static String onUses(int hash) {
    return "uses " + hash;
  }

  /// A type, its members and all types nested in the same top-level one.
  public static String onType(TypeSymbol type) {
    int dot = type.name().indexOf('.');
    return type.packageName() + "/" + (dot < 0 ? type.name() : type.name().substring(0, dot));
  }

  /// Which types and files a package has.
  public static String onContents(String packageName) {
    return "contents " + packageName;
  }

  /// Whether a file of the site exists, and which ids it has.
  public static String onPage(String path) {
    return "page " + path;
  }

  /// All of one input file.
  public static String onFile(InputFile file) {
    return "file " + file.path();
  }
}
