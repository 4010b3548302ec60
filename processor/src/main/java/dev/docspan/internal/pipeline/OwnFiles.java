package dev.docspan.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.export.ApiJson;
import dev.docspan.internal.export.MarkdownPages;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.ListPages;
import dev.docspan.internal.page.template.Assets;
import dev.docspan.internal.search.DataScript;
import dev.docspan.internal.site.SitemapFile;
import dev.docspan.internal.store.Manifest;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.text.PathNames;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/// Knows which files in the site's folder DocSpan has written. The manifest lists them. If that is
/// lost, as in a fresh clone of a published site, they are recognised by their content and place.
final class OwnFiles {
  private static final String GENERATOR = "<meta name=\"generator\" content=\"DocSpan\">";

  private final Store store;
  private final Options options;
  private final Manifest manifest;
  private final boolean recovered;
  // After a recovery, the files that lie where DocSpan copies files to, but bear no sign of it.
  private final SortedSet<String> doubtful = new TreeSet<>();

  OwnFiles(Store store, Options options) throws IOException {
    this.store = store;
    this.options = options;
    Manifest stored = store.manifest();
    this.recovered = stored == null && (isPage(Urls.OVERVIEW) || isPage(ListPages.ALL_TYPES));
    this.manifest = stored != null ? stored : new Manifest("", new TreeMap<>());
    if (recovered) {
      recognise();
      store.save(manifest);
    }
  }

  Manifest manifest() {
    return manifest;
  }

  /// Whether DocSpan made this site, but the manifest was lost.
  boolean recovered() {
    return recovered;
  }

  boolean contains(Path file) {
    try {
      Path real = file.toRealPath();
      return real.startsWith(store.out())
          && manifest.files().containsKey(PathNames.slashed(store.out().relativize(real)));
    } catch (IOException e) {
      return false;
    }
  }

  private void recognise() throws IOException {
    List<String> paths;
    try (Stream<Path> files = Files.walk(store.out())) {
      paths =
          files
              .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
              .map(file -> PathNames.slashed(store.out().relativize(file)))
              .filter(path -> !("/" + path).contains("/."))
              .toList();
    }
    for (String path : paths) {
      if (isOwn(path)) {
        manifest.files().put(path, Manifest.Entry.PLANNED);
      } else if (path.startsWith(InputFile.GUIDES)
          || path.startsWith("doc-files/")
          || (path.contains("/doc-files/")
              && isPage(path.replaceFirst("doc-files/.*", "package-summary.html")))) {
        doubtful.add(path);
      }
    }
  }

  private boolean isOwn(String path) throws IOException {
    if (path.endsWith(".md")) {
      return !path.contains("doc-files/")
          && !mayBeGuide(path)
          && isPage(InputFile.pageOf(path))
          && isOwn(MarkdownPages.LIST);
    }
    if (path.startsWith(Urls.ASSETS)) {
      String name = path.substring(Urls.ASSETS.length());
      return Assets.names().contains(name)
          || name.startsWith("custom/")
          || path.equals(Urls.USERS_SHEET)
          || name.startsWith("logo.");
    }
    return switch (path) {
      case ListPages.ELEMENT_LIST -> true;
      case SitemapFile.PATH -> start(path).startsWith(SitemapFile.START);
      case ApiJson.PATH, ApiJson.SCHEMA -> start(ApiJson.PATH).startsWith("{\"format\":");
      case MarkdownPages.LIST, MarkdownPages.FULL ->
          start(path).contains(MarkdownPages.INTRODUCTION);
      default ->
          path.startsWith(DataScript.FOLDER) ? start(path).startsWith("docspan(") : isPage(path);
    };
  }

  /// Whether a Markdown file that is where DocSpan puts a guide's Markdown page could be that guide
  /// itself.
  private boolean mayBeGuide(String path) throws IOException {
    Path guides = options.path(Option.GUIDES);
    return guides != null
        && (path.equals("index.md") || path.startsWith(InputFile.GUIDES))
        && guides
            .toRealPath()
            .equals(path.equals("index.md") ? store.out() : store.resolve(InputFile.GUIDES));
  }

  /// Whether it is a page of this site. One of another site in a folder below has that site's style
  /// sheets.
  private boolean isPage(String path) throws IOException {
    String start = path.matches("(?is).*\\.x?html?") ? start(path) : "";
    return start.contains(GENERATOR)
        && start.contains(
            "href=\"" + "../".repeat(CharMatcher.is('/').countIn(path)) + Urls.ASSETS);
  }

  private String start(String path) throws IOException {
    Path file = store.resolve(path);
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return new String(in.readNBytes(4096), UTF_8);
    }
  }

  /// After a recovery, tells the user what has become of the old files.
  ///
  /// @param current the paths of the site now
  /// @param inputs those of the files in its folder that it was made from
  void reportRecovery(Set<String> current, Set<String> inputs, Messages messages) {
    long deleted =
        manifest.files().keySet().stream().filter(path -> !current.contains(path)).count();
    if (recovered && deleted > 0) {
      messages.note(
          "the store of "
              + store.out()
              + " was lost, so "
              + deleted
              + " files that DocSpan wrote earlier were deleted; if this compile had only some of the sources, compile everything again");
    }
    doubtful.removeIf(path -> current.contains(path) || inputs.contains(path));
    if (!doubtful.isEmpty()) {
      messages.warning(
          "the store of "
              + store.out()
              + " was lost, so DocSpan cannot tell whether it wrote "
              + doubtful.first()
              + (doubtful.size() > 1 ? " and " + (doubtful.size() - 1) + " more files" : "")
              + ", which the site no longer has; delete what is not yours");
    }
  }
}
