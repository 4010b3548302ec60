package dev.docspan.internal.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.text.PathNames;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/// The pages of a javadoc jar. It tells exactly which pages and anchors its site has.
final class JavadocJar implements OutsideSite.Pages {
  private static final String PACKAGE_PAGE = "package-summary.html";
  private final Path jar;
  private final Set<String> paths;

  // For each page that has been asked for, its anchors by what all their spellings have in common.
  private final Map<String, Map<String, String>> anchors = new ConcurrentHashMap<>();

  private JavadocJar(Path jar, Set<String> paths) {
    this.jar = jar;
    this.paths = paths;
  }

  /// The site at `url` that has the jar's pages. A jar without any has no packages.
  static OutsideSite read(String url, Path jar) throws OptionException {
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(zip.getPath(""))) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".html")).sorted().toList();
      return new OutsideSite(
          url,
          packages(zip, pages),
          new JavadocJar(jar, pages.stream().map(PathNames::slashed).collect(Collectors.toSet())));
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

  @Override
  public @Nullable String find(String page, @Nullable MemberSymbol member, String anchor) {
    if (!paths.contains(page) || member == null) {
      return paths.contains(page) ? page : null;
    }
    String type = page.replaceAll("^.*/|\\.html$", "");
    Map<String, String> known = anchors.computeIfAbsent(page, path -> anchorsOn(path, type));
    String id =
        known.getOrDefault(
            AnchorStyle.plain(anchor, type),
            known.get(AnchorStyle.plain(member.signature(), type)));
    return id == null ? page : page + "#" + id;
  }

  /// The jar is open only while it is read, as a build tool may replace it.
  private Map<String, String> anchorsOn(String page, String type) {
    Map<String, String> found = new HashMap<>();
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      AnchorStyle.idsIn(TextFiles.read(zip.getPath(page)).text())
          .forEach(id -> found.putIfAbsent(AnchorStyle.plain(id, type), id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  /// It changes with the jar's content.
  @Override
  public String toString() {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return Long.toHexString(
          zip.stream().mapToLong(entry -> entry.getCrc() + entry.getName().hashCode()).sum());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
