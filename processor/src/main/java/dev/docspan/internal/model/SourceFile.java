package dev.docspan.internal.model;

import com.google.common.base.Ascii;
import org.jspecify.annotations.Nullable;

/// Names one input file within a site, wherever it lies on disk.
///
/// @param module the module's name, or empty
/// @param name the path below the package's folder: `List.java`, `doc-files/chart.png`
public record SourceFile(String module, String packageName, String name)
    implements Comparable<SourceFile> {
  /// What the names of guides and their images start with.
  public static final String GUIDES = "guides/";

  public boolean isGuide() {
    return name.startsWith(GUIDES);
  }

  /// The page that a Markdown file's path stands for; any other path as it is.
  public static String pageOf(String path) {
    String ending = Ascii.toLowerCase(path.substring(path.lastIndexOf('.') + 1));
    return path.contains(".") && (ending.equals("md") || ending.equals("markdown"))
        ? path.substring(0, path.length() - ending.length()) + "html"
        : path;
  }

  /// The module's folder with a closing slash, or nothing outside a module.
  public String moduleFolder() {
    return module.isEmpty() ? "" : module + "/";
  }

  /// The package's folder below the site's root, with a closing slash.
  public String folder() {
    return moduleFolder() + PackageSymbol.folder(packageName);
  }

  public String path() {
    return folder() + name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceFile that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return (module.hashCode() * 31 + packageName.hashCode()) * 31 + name.hashCode();
  }

  @Override
  public int compareTo(SourceFile other) {
    int order = module.compareTo(other.module);
    order = order != 0 ? order : packageName.compareTo(other.packageName);
    return order != 0 ? order : name.compareTo(other.name);
  }
}
