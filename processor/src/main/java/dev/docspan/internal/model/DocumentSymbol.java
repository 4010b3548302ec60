package dev.docspan.internal.model;

/// A page of prose that belongs to no declaration: the overview, a guide, or a page in `doc-files`.
///
/// @param path the page's place below its module's folder
public record DocumentSymbol(InputFile.Kind kind, String path) implements Symbol {
  public static final DocumentSymbol OVERVIEW =
      new DocumentSymbol(InputFile.Kind.OVERVIEW, "index.html");

  /// The guide that is shown in place of the overview.
  public static final DocumentSymbol FRONT_GUIDE =
      new DocumentSymbol(InputFile.Kind.GUIDE, InputFile.GUIDES + "index.html");

  /// The document whose page is at this path.
  public static DocumentSymbol at(String path) {
    boolean guide = path.startsWith(InputFile.GUIDES) && !path.contains("/doc-files/");
    return path.equals(OVERVIEW.path)
        ? OVERVIEW
        : new DocumentSymbol(guide ? InputFile.Kind.GUIDE : InputFile.Kind.DOC_PAGE, path);
  }

  public boolean isGuide() {
    return kind == InputFile.Kind.GUIDE;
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
