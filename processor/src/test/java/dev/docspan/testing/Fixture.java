package dev.docspan.testing;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file or a folder in a topic of `testdata/`, with its `//!` directives. `docs/testing.md` lists
 * them.
 */
public final class Fixture {
  private static final List<String> TOPICS =
      List.of("spans", "comments", "pages", "links", "lints");
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^[ \\t]*(?://|<!--)! (\\w+):? ?(.*?)(?: -->)?$");

  /** One directive, at an offset of one of the fixture's files. */
  public record Directive(String file, int offset, String name, String argument) {}

  public final Path path;

  /** The text files, by their path below the source root. */
  public final SortedMap<String, String> texts = new TreeMap<>();

  public final List<Directive> directives = new ArrayList<>();

  private Fixture(Path path) throws IOException {
    this.path = path;
    for (Path file : Folders.files(path)) {
      String name = Folders.name(Files.isDirectory(path) ? path : path.getParent(), file);
      texts.put(name, Files.readString(file));
      DIRECTIVE
          .matcher(texts.get(name))
          .results()
          .forEach(
              found ->
                  directives.add(
                      new Directive(name, found.start(), found.group(1), found.group(2))));
    }
  }

  public static List<Fixture> all() throws IOException {
    List<Fixture> all = new ArrayList<>();
    for (String topic : TOPICS) {
      try (Stream<Path> entries = Files.list(Project.ROOT.resolve("testdata").resolve(topic))) {
        for (Path entry : entries.sorted().toList()) {
          all.add(new Fixture(entry));
        }
      }
    }
    return all;
  }

  public List<String> arguments(String name) {
    return directives.stream()
        .filter(directive -> directive.name.equals(name))
        .map(Directive::argument)
        .toList();
  }

  /** The oldest JDK that has the fixture's syntax. */
  public int jdk() {
    return Integer.parseInt(Iterables.getFirst(arguments("jdk"), "17"));
  }

  /** A copy in `home`, with its options, and each file's text passed through `change`. */
  public Project copyTo(Path home, BiFunction<String, String, String> change) throws IOException {
    Project project =
        new Project(home)
            .options(
                String.join(" ", arguments("options"))
                    .replace("$SRC", home.resolve("src").toString()));
    for (Map.Entry<String, String> file : texts.entrySet()) {
      project.write(file.getKey(), change.apply(file.getKey(), file.getValue()));
    }
    return project;
  }

  public Project copyTo(Path home) throws IOException {
    return copyTo(home, (name, text) -> text);
  }

  /** Where a source file's package is in the site, with the file's name and `.html`. */
  public String pageOf(String file) {
    Matcher module =
        Pattern.compile("module (?:/\\*.*?\\*/)?([\\w./*=]+) \\{")
            .matcher(texts.getOrDefault("module-info.java", ""));
    return (module.find() ? module.group(1).replaceAll("/\\*.*?\\*/", "") + "/" : "")
        + file.replaceFirst("\\.java$", ".html");
  }

  @Override
  public String toString() {
    return Folders.name(Project.ROOT.resolve("testdata"), path);
  }
}
