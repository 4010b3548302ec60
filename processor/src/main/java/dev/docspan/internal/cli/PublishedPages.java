package dev.docspan.internal.cli;

import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.external.AnchorStyle;
import dev.docspan.internal.render.AuthoredUrls;
import dev.docspan.internal.text.PathNames;
import dev.docspan.internal.text.TextFiles;
import dev.docspan.internal.urls.Urls;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The pages of a site in a jar or a folder, made by DocSpan or by any javadoc.
final class PublishedPages implements Closeable {

  private static final Pattern METHOD = Pattern.compile("(?:Z:Z)?[^-(\\s]+(?:\\(.*\\)|-.*-)");
  private static final Pattern FIELD_HEADING =
      Pattern.compile("(?i)<h[34][^<>]*>(?:<a[^<>]*>)?([^<>\\s]+)<");
  private static final Pattern REFRESH =
      Pattern.compile("<meta http-equiv=\"refresh\" content=\"0; url=([^\"]*)\">");
  private static final String GENERATOR = "<meta name=\"generator\" content=\"DocSpan\">";

  private final @Nullable FileSystem jar;
  private final Path root;
  private final Set<String> paths = new TreeSet<>();

  PublishedPages(Path place) throws IOException {
    try {
      jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place);
    } catch (IOException | ProviderNotFoundException e) {
      throw new IOException(
          place + (Files.exists(place) ? " is neither a folder nor a jar" : " does not exist"), e);
    }
    root = jar == null ? place.toRealPath() : jar.getPath("/");
    try (Stream<Path> files = Files.walk(root)) {
      files
          .filter(Files::isRegularFile)
          .map(file -> PathNames.slashed(root.relativize(file)))
          .filter(
              path ->
                  path.endsWith(".html")
                      && !path.startsWith("META-INF/")
                      && !path.startsWith("legal/"))
          .forEach(paths::add);
    }
  }

  Set<String> paths() {
    return paths;
  }

  /// The page that a reader of `path` ends up on; null if there is none.
  @Nullable String reached(String path) throws IOException {
    if (!paths.contains(path)) {
      return null;
    }
    Matcher refresh = REFRESH.matcher(text(path));
    String target =
        refresh.find() ? AuthoredUrls.from(path, Entities.decodeAll(refresh.group(1))) : path;
    return paths.contains(target) ? target : null;
  }

  /// The name of the type that a page documents, such as `Map.Entry`; null if it is another page.
  static @Nullable String typeOf(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1, path.length() - ".html".length());
    return path.equals(Urls.OVERVIEW)
            || name.contains("-")
            || path.matches("(?s)(.*/)?(class-use|src-html|doc-files|guides)/.*")
        ? null
        : name;
  }

  Set<String> ids(String path) throws IOException {
    return AnchorStyle.idsIn(text(path));
  }

  /// The ids of the members on a type's page. A field's id is its name, which heads its entry.
  List<String> memberAnchors(String path) throws IOException {
    String text = text(path);
    Set<String> headings =
        FIELD_HEADING
            .matcher(text)
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    boolean docSpans = text.contains(GENERATOR);
    return AnchorStyle.idsIn(text).stream()
        .filter(
            id ->
                METHOD.matcher(id).matches()
                    || (id.codePoints().allMatch(Character::isJavaIdentifierPart)
                        && (docSpans || headings.contains(id))))
        .toList();
  }

  private String text(String path) throws IOException {
    return TextFiles.read(root.resolve(path)).text();
  }

  @Override
  public void close() throws IOException {
    if (jar != null) {
      jar.close();
    }
  }
}
