package dev.docspan.internal.model;

import com.google.common.base.Ascii;
import org.jspecify.annotations.Nullable;

/// Names one input file within a site, wherever it lies on disk.
///
/// @param module the module's name, or empty
/// @param name the path below the package's folder: `List.java`, `doc-files/chart.png`
/// @param overlay the Java release of the multi-release overlay that it is in; 0 for any other file
public record InputFile(Kind kind, String module, String packageName, String name, int overlay)
    implements Comparable<InputFile> {
  /// What the names of guides and their images start with.
  public static final String GUIDES = "guides/";

  /// What a file is to the site.
  public enum Kind {
    JAVA,
    /// A package's comment in `package.html`.
    PACKAGE_HTML,
    /// The text of the front page.
    OVERVIEW,
    /// An HTML or Markdown file in `doc-files`, which becomes a page.
    DOC_PAGE,
    /// Any other file in `doc-files`, which is copied.
    DOC_FILE,
    GUIDE,
    /// An image or another file that a guide links to, which is copied.
    GUIDE_FILE,
    /// A dependency's [Library] index of one package.
    LIBRARY_INDEX
  }

  public InputFile(Kind kind, String module, String packageName, String name) {
    this(kind, module, packageName, name, 0);
  }

  public InputFile in(String otherModule, int otherOverlay) {
    return new InputFile(kind, otherModule, packageName, name, otherOverlay);
  }

  /// The name that a page shows.
  public String title() {
    return overlay == 0 ? name : name + " (Java " + overlay + ")";
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  /// Whether it lies in the folder of guides.
  public boolean isInGuides() {
    return kind == Kind.GUIDE || kind == Kind.GUIDE_FILE;
  }

  public boolean isInDocFiles() {
    return kind == Kind.DOC_PAGE || kind == Kind.DOC_FILE;
  }

  /// The kind of a file in a `doc-files` folder.
  public static Kind kindInDocFiles(String name) {
    return name.matches("(?is).*\\.(x?html?|md)") ? Kind.DOC_PAGE : Kind.DOC_FILE;
  }

  /// The page that a Markdown file's path stands for; any other path as it is.
  public static String pageOf(String path) {
    String ending = Ascii.toLowerCase(path.substring(path.lastIndexOf('.') + 1));
    return path.contains(".") && (ending.equals("md") || ending.equals("markdown"))
        ? path.substring(0, path.length() - ending.length()) + "html"
        : path;
  }

  /// The folder of a package below the site's root, with a closing slash.
  public static String folder(String module, String packageName) {
    return (module.isEmpty() ? "" : module + "/") + PackageSymbol.folder(packageName);
  }

  /// The package's folder in the layout with modules, with a closing slash.
  public String folder() {
    return folder(module, packageName);
  }

  public String path() {
    return (overlay == 0 ? "" : "META-INF/versions/" + overlay + "/") + folder() + name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputFile that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return (module.hashCode() * 31 + packageName.hashCode()) * 31 + name.hashCode();
  }

  @Override
  public int compareTo(InputFile other) {
    int order = module.compareTo(other.module);
    order = order != 0 ? order : packageName.compareTo(other.packageName);
    order = order != 0 ? order : name.compareTo(other.name);
    order = order != 0 ? order : Integer.compare(overlay, other.overlay);
    return order != 0 ? order : kind.compareTo(other.kind);
  }
}
