package dev.docspan.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads, copies and compares folders. */
public final class Folders {
  private Folders() {}

  public static List<Path> files(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  public static String name(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** Every file but those of the store, with its bytes as characters. */
  public static SortedMap<String, String> contents(Path folder) throws IOException {
    SortedMap<String, String> contents = new TreeMap<>();
    for (Path file : files(folder)) {
      if (!name(folder, file).startsWith(".docspan/")) {
        contents.put(name(folder, file), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }

  public static void assertSame(String what, Path actual, Path expected) throws IOException {
    SortedMap<String, String> ours = contents(actual);
    SortedMap<String, String> theirs = contents(expected);
    assertWithMessage(what).that(ours.keySet()).containsExactlyElementsIn(theirs.keySet());
    theirs.forEach(
        (name, text) ->
            assertWithMessage("%s: %s", what, name).that(ours.get(name)).isEqualTo(text));
  }

  public static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Files.createDirectories(to.resolve(name(from, file)).getParent());
      Files.copy(file, to.resolve(name(from, file)));
    }
  }

  public static void deleteFiles(Path folder, Predicate<String> named) throws IOException {
    for (Path file : files(folder)) {
      if (named.test(name(folder, file))) {
        Files.delete(file);
      }
    }
  }
}
