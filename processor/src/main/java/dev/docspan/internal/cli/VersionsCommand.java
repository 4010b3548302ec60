package dev.docspan.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.MoreFiles;
import com.google.common.net.UrlEscapers;
import dev.docspan.internal.page.template.Assets;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.UserFiles;
import dev.docspan.internal.text.JsonText;
import dev.docspan.internal.text.PathNames;
import dev.docspan.internal.text.Versions;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/// The `versions` command. It changes no page: each site's script gets one more line, which loads
/// the switcher from the folder above.
final class VersionsCommand {
  private static final String MARK = "Written by DocSpan's `versions` command.";
  private static final String LOADER =
      "\naddEventListener(\"DOMContentLoaded\", ((from) => () => document.head.append(Object.assign(document.createElement(\"script\"), { src: new URL(\"../../versions.js\", from) })))(document.currentScript.src)); // "
          + MARK
          + "\n";
  private static final String PAGE_LISTS = "version-pages";
  private static final String PAGE_LIST_START = "VersionSwitcher.receive(";
  private static final String INDEX =
      """
      <!DOCTYPE html>
      <!-- %s -->
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="refresh" content="0; url=%s">
      <title>Versions</title>
      <link rel="icon" href="%s">
      <h1>Versions</h1>
      <ul>
      %s</ul>
      """;

  private VersionsCommand() {}

  static CommandSpec spec() {
    return Commands.command(
        "Ties the sites in DIR/VERSION/ together with a menu of versions.", "DIR");
  }

  static int run(Path folder, PrintWriter out) throws IOException {
    List<String> versions = versionsIn(folder, out);
    for (String name : List.of("index.html", "versions.js")) {
      if (Files.exists(folder.resolve(name))
          && !Files.readString(folder.resolve(name), ISO_8859_1).contains(MARK)) {
        throw new IOException(
            folder.resolve(name)
                + " was not written by this command, and is left as it is; move it away");
      }
    }

    Path lists = Files.createDirectories(folder.resolve(PAGE_LISTS));
    deleteOtherLists(lists, versions);
    for (String version : versions) {
      write(
          lists.resolve(version + ".js"),
          PAGE_LIST_START
              + "..."
              + json(List.of(version))
              + ", "
              + json(pagesOf(folder.resolve(version)))
              + ");\n");
    }
    write(
        folder.resolve("versions.js"),
        "// "
            + MARK
            + "\n"
            + new String(Assets.resource("js/version-switcher.js"), UTF_8)
            + "VersionSwitcher.start("
            + json(versions)
            + ");\n");
    write(
        folder.resolve("index.html"),
        INDEX.formatted(
            MARK,
            url(versions.get(0), Urls.OVERVIEW),
            url(versions.get(0), Urls.ASSETS + "icon.svg"),
            versions.stream()
                .map(
                    version ->
                        "<li><a href=\""
                            + url(version, Urls.OVERVIEW)
                            + "\">"
                            + HtmlEscapers.htmlEscaper().escape(version)
                            + "</a>\n")
                .collect(joining())));
    for (String version : versions) {
      // A site that javadoc made has no such script. It can be chosen, but has no menu.
      Path script = folder.resolve(version).resolve(Urls.ASSETS + "page.js");
      if (Files.exists(script) && !Files.readString(script).contains(MARK)) {
        write(script, Files.readString(script) + LOADER);
      }
    }
    out.println(
        "Tied "
            + versions.size()
            + (versions.size() == 1 ? " version" : " versions")
            + " together; the latest is "
            + versions.get(0));
    return Commands.FINE;
  }

  private static void deleteOtherLists(Path lists, List<String> versions) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(lists, "*.js")) {
      for (Path file : files) {
        if (!versions.contains(MoreFiles.getNameWithoutExtension(file))
            && Files.isRegularFile(file)
            && Files.readString(file, ISO_8859_1).startsWith(PAGE_LIST_START)) {
          Files.delete(file);
        }
      }
    }
  }

  /// The latest first.
  private static List<String> versionsIn(Path folder, PrintWriter out) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is not a folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<String> versions = new ArrayList<>();
      for (Path site :
          entries
              .filter(entry -> Files.isRegularFile(entry.resolve(Urls.OVERVIEW)))
              .sorted()
              .toList()) {
        String name = String.valueOf(site.getFileName());
        if (name.matches("(?i)(v|r|[a-z]+[-_]v?)?\\d.*")) {
          versions.add(name);
        } else {
          out.println("note: skipped " + site + ", as its name is no version");
        }
      }
      versions.sort(Versions.ORDER.thenComparing(Comparator.naturalOrder()).reversed());
      if (versions.isEmpty()) {
        throw new IOException(
            folder
                + " has no site in a folder that is named for its version, such as "
                + folder.resolve("1.0"));
      }
      return versions;
    }
  }

  private static List<String> pagesOf(Path site) throws IOException {
    Path real = site.toRealPath();
    try (Stream<Path> files = Files.walk(real)) {
      return files
          .map(file -> PathNames.slashed(real.relativize(file)))
          .filter(path -> path.endsWith(".html"))
          .sorted()
          .toList();
    }
  }

  private static String json(List<String> texts) throws IOException {
    JsonText text = new JsonText(new StringBuilder());
    JsonText.array(text.writer(), texts);
    return text.toString();
  }

  private static String url(String version, String path) {
    return HtmlEscapers.htmlEscaper()
            .escape(UrlEscapers.urlPathSegmentEscaper().escape(version).replace(":", "%3A"))
        + "/"
        + path;
  }

  private static void write(Path file, String text) throws IOException {
    if (!Store.holds(file, UTF_8.encode(text))) {
      UserFiles.write(file, text.getBytes(UTF_8));
    }
  }
}
