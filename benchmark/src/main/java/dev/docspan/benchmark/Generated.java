package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/// Writes projects of any size.
final class Generated {
  private static final int FILES_PER_PACKAGE = 50;

  private Generated() {}

  /// Small classes, each of which links to and calls the one before it.
  static void files(Path sources, String top, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      int before = Math.max(0, i - 1);
      write(
          sources,
          top + ".p" + i / FILES_PER_PACKAGE,
          "T" + i,
          """
          import java.util.List;

          /** Counts words, as {@link OTHER} does. See {@link #count(List)}. */
          public class SELF implements Comparable<SELF> {
            private int total;

            /**
             * Adds the lengths of some words.
             *
             * @param words the words, none of them {@code null}
             * @return the total so far
             */
            public int count(List<String> words) {
              for (String word : words) {
                total += word.length();
              }
              return total;
            }

            /** Asks the {@linkplain OTHER#count other}. */
            public int ask(OTHER other) {
              return other.count(List.of("one", "two"));
            }

            @Override
            public int compareTo(SELF other) {
              return Integer.compare(total, other.total);
            }
          }
          """
              .replace("SELF", "T" + i)
              .replace("OTHER", top + ".p" + before / FILES_PER_PACKAGE + ".T" + before));
    }
  }

  /// One class, whose methods each link to and call the one before.
  static void members(Path sources, int count) throws IOException {
    StringBuilder code = new StringBuilder("/** Wide. */\npublic class Wide {\n");
    for (int i = 0; i < count; i++) {
      String other = "m" + Math.max(0, i - 1);
      code.append("  /** Like {@link #" + other + "(int)}. */\n")
          .append("  public int m" + i + "(int n) { return " + other + "(n); }\n");
    }
    write(sources, "wide", "Wide", code + "}\n");
  }

  /// One comment with many links.
  static void links(Path sources, int count) throws IOException {
    write(
        sources,
        "linked",
        "Linked",
        "/** Links.\n"
            + " * <p>{@link #run()} and {@link java.util.List#size()}.\n".repeat(count / 2)
            + " */\npublic class Linked { public void run() {} }\n");
  }

  /// One interface with many implementors, which inherit its docs.
  static void subtypes(Path sources, int count) throws IOException {
    write(
        sources,
        "base",
        "Base",
        "/** The base. */\npublic interface Base {\n  /** Runs. */\n  void run();\n}\n");
    for (int i = 0; i < count; i++) {
      write(
          sources,
          "base.p" + i / FILES_PER_PACKAGE,
          "S" + i,
          "/** One more. */\npublic class S"
              + i
              + " implements base.Base {\n  public void run() {}\n}\n");
    }
  }

  /// Classes that each extend the one before, add a method and override one.
  static void chain(Path sources, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      write(
          sources,
          "deep",
          "D" + i,
          "/** A level. */\npublic class D"
              + i
              + (i == 0 ? "" : " extends D" + (i - 1))
              + " {\n  /** Its own. */\n  public void own"
              + i
              + "() {}\n  /** "
              + (i == 0 ? "Runs." : "{@inheritDoc}")
              + " */\n  public void run() {}\n}\n");
    }
  }

  /// Classes of ten methods, each with an example of its own.
  static void examples(Path sources, int count) throws IOException {
    for (int first = 0; first < count; first += 10) {
      StringBuilder code = new StringBuilder("/// Sums.\npublic class E" + first + " {\n");
      for (int i = first; i < Math.min(count, first + 10); i++) {
        code.append(
                "  /// Adds.\n  ///\n  /// ```\n  /// int sum = E" + first + ".plus" + i + "(1);\n")
            .append("  /// assert sum == " + (i + 1) + ";\n  /// ```\n")
            .append("  public static int plus" + i + "(int n) { return n + " + i + "; }\n");
      }
      write(sources, "sums", "E" + first, code + "}\n");
    }
  }

  private static void write(Path sources, String packageName, String type, String code)
      throws IOException {
    Path folder = Files.createDirectories(sources.resolve(packageName.replace('.', '/')));
    Files.writeString(folder.resolve(type + ".java"), "package " + packageName + ";\n\n" + code);
  }
}
