package dev.docspan.internal.api;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/// The sources of a module that DocSpan cannot read.
public final class OtherLanguages {
  private final Set<String> names = new TreeSet<>();

  /// Looks for such files below some folders, which need not exist.
  public OtherLanguages(Collection<File> folders) throws IOException {
    for (File folder : folders) {
      try (Stream<Path> files =
          folder.exists() ? Files.walk(folder.toPath().toRealPath()) : Stream.empty()) {
        files
            .map(file -> languageOf(file.toString()))
            .filter(name -> !name.isEmpty())
            .forEach(names::add);
      }
    }
  }

  private static String languageOf(String file) {
    switch (file.substring(file.lastIndexOf('.') + 1)) {
      case "kt":
        return "Kotlin";
      case "groovy":
        return "Groovy";
      case "scala":
        return "Scala";
      case "clj":
        return "Clojure";
      default:
        return "";
    }
  }

  /// Adds a kind that a file's name does not show, such as `Android`.
  public void add(String name) {
    names.add(name);
  }

  /// Absent if the module has only Java.
  public Optional<String> note(String module) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the docs of "
                + module
                + " lack its "
                + list()
                + " sources, which DocSpan cannot read");
  }

  /// The `index.html` of the javadoc jar of a module that has no pages.
  public String placeholder(String module) {
    String title = module.replace("&", "&amp;").replace("<", "&lt;");
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
        + title
        + "</title>\n<h1>"
        + title
        + "</h1>\n<p>This module has no API documentation, as "
        + (names.isEmpty()
            ? "it has no Java sources."
            : "DocSpan cannot read its " + list() + " sources.")
        + "\n";
  }

  private String list() {
    return String.join(" and ", names);
  }
}
