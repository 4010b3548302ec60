package dev.docspan.internal.model;

/// A page of prose that belongs to no declaration: the overview, a guide, or a page in `doc-files`.
///
/// @param path the page's place below its module's folder
public record DocumentSymbol(String path) implements Symbol {
  public static final DocumentSymbol OVERVIEW = new DocumentSymbol("index.html");

  /// The guide that is shown in place of the overview.
  public static final DocumentSymbol FRONT_GUIDE =
      new DocumentSymbol(SourceFile.GUIDES + "index.html");

  public boolean isGuide() {
    return path.startsWith(SourceFile.GUIDES) && !path.contains("/doc-files/");
  }

  /// The package whose `doc-files` folder holds it.
  public String packageName() {
    return path.substring(0, Math.max(0, path.indexOf("doc-files/") - 1)).replace('/', '.');
  }

  @Override
  public String displayName() {
    return path;
  }
}
