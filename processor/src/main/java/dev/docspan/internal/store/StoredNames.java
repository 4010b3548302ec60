package dev.docspan.internal.store;

import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;

/// Tells the kinds of files and documents from their names. Formats 1 and 2 store no file's kind,
/// and no format stores a document's.
final class StoredNames {
  private StoredNames() {}

  static InputFile file(String module, String packageName, String name) {
    return new InputFile(kindOf(name), module, packageName, name);
  }

  private static InputFile.Kind kindOf(String name) {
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

  static DocumentSymbol document(String path) {
    if (path.equals(DocumentSymbol.OVERVIEW.path())) {
      return DocumentSymbol.OVERVIEW;
    }
    boolean guide = path.startsWith(InputFile.GUIDES) && !path.contains("/doc-files/");
    return new DocumentSymbol(guide ? InputFile.Kind.GUIDE : InputFile.Kind.DOC_PAGE, path);
  }
}
