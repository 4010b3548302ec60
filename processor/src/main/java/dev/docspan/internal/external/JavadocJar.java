package dev.docspan.internal.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// Reads from a javadoc jar how the site that it holds is laid out.
final class JavadocJar {
  private static final String PACKAGE_PAGE = "package-summary.html";
  // The anchor of a method: `size--` up to javadoc 9 and in HTML 4, else `size()`.
  private static final Pattern ANCHOR =
      Pattern.compile("(?:name|id)=\"[\\w$]+(?:(\\([^\"]*\\))|-[^\"]*-)\"");
  private static final int MOST_PAGES = 50;

  private JavadocJar() {}

  /// The site at `url` that has the jar's pages. A jar without any has no packages.
  static OutsideSite read(String url, Path jar) throws OptionException {
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(zip.getPath(""))) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".html")).sorted().toList();
      return new OutsideSite(url, packages(zip, pages), hasOldAnchors(pages));
    } catch (IOException | ProviderNotFoundException e) {
      throw new OptionException(
          "`" + jar + "` cannot be read as a jar",
          "give the javadoc jar of that site, or its `element-list`");
    }
  }

  /// Goes by where the pages are. Some lists name a module although its pages are in no folder of
  /// that name.
  private static SortedMap<String, String> packages(FileSystem zip, List<Path> pages)
      throws IOException {
    Path list = zip.getPath("element-list");
    Map<String, String> listed =
        Files.exists(list) ? OutsideSite.packagesIn(Files.readString(list, ISO_8859_1)) : Map.of();
    SortedMap<String, String> packages = new TreeMap<>();
    for (Path page : pages) {
      List<String> folders =
          page.endsWith(PACKAGE_PAGE) && page.getParent() != null
              ? PathNames.of(page.getParent())
              : List.of();
      if (!folders.isEmpty()) {
        String below = String.join(".", folders.subList(1, folders.size()));
        boolean inModule = folders.get(0).equals(listed.get(below)) || folders.get(0).contains(".");
        packages.putIfAbsent(
            inModule ? below : String.join(".", folders), inModule ? folders.get(0) : "");
      }
    }
    return packages;
  }

  private static boolean hasOldAnchors(List<Path> pages) throws IOException {
    for (Path page :
        pages.stream()
            .filter(
                file ->
                    Character.isUpperCase(String.valueOf(file.getFileName()).charAt(0))
                        && !file.toString().matches("(?s).*(class-use|src-html|doc-files)/.*"))
            .limit(MOST_PAGES)
            .toList()) {
      Matcher anchor = ANCHOR.matcher(Files.readString(page, ISO_8859_1));
      if (anchor.find()) {
        return anchor.group(1) == null;
      }
    }
    return false;
  }
}
