package dev.docspan.internal.page.template;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.text.PathNames;
import dev.docspan.internal.text.TextFiles;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The contents of the folder that the `templates=` option names.
///
/// @param templates the text of each `.ftlh` file, by its path below the folder
/// @param assets the other files, by their path in the site
public record UsersTemplates(
    Path folder, SortedMap<String, String> templates, SortedMap<String, byte[]> assets) {
  public static UsersTemplates read(@Nullable Path folder) throws IOException {
    UsersTemplates all =
        new UsersTemplates(
            requireNonNullElse(folder, Path.of("")), new TreeMap<>(), new TreeMap<>());
    if (folder != null) {
      Path root = folder.toRealPath();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = PathNames.slashed(root.relativize(file));
          if (("/" + name).contains("/.") || !file.toRealPath().startsWith(root)) {
            continue;
          }
          if (name.endsWith(".ftlh")) {
            all.templates.put(name, TextFiles.read(file).text().replace("\r\n", "\n"));
          } else {
            all.assets.put(Urls.ASSETS + "custom/" + name, Files.readAllBytes(file));
          }
        }
      }
    }
    return all;
  }

  /// The style sheets that every page gets.
  public List<String> sheets() {
    return assets.keySet().stream().filter(path -> path.endsWith(".css")).toList();
  }
}
