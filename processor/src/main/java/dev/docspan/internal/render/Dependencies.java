package dev.docspan.internal.render;

import dev.docspan.internal.model.SourceFile;
import dev.docspan.internal.model.TypeSymbol;

/// The names of what a page can depend on. A page is made again only if one of its own has changed.
public final class Dependencies {
  /// Any item at all.
  public static final String EVERYTHING = "*";

  private Dependencies() {}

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
  public static String onFile(SourceFile file) {
    return "file " + file.path();
  }
}
