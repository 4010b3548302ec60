package dev.docspan.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/// A small project whose site has Guava and commons-lang3: its first build, with an empty cache,
/// and a second one after an edit.
record DependenciesSuite(Jdk jdk) implements Suite {
  private static final String SOURCE =
      """
      package app;

      import com.google.common.collect.ImmutableList;
      import org.apache.commons.lang3.StringUtils;

      /** %s */
      public class Words {
        /** Splits a text. */
        public static ImmutableList<String> of(String text) {
          return ImmutableList.copyOf(StringUtils.split(text));
        }
      }
      """;

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    for (String name : List.of("src", "classes", "own", "site", "cache")) {
      jdk.library().emptyFolder(name);
    }
    build("first", "Words.", results);
    build("second", "The words of a text.", results);
  }

  private void build(String name, String comment, Results results)
      throws IOException, InterruptedException {
    Path home = jdk.library().folder();
    Files.writeString(
        Files.createDirectories(home.resolve("src/app")).resolve("Words.java"),
        SOURCE.formatted(comment));
    results.add(
        name + " compile",
        jdk.docSpan(
            home.resolve("classes"),
            jdk.library().allSources(),
            "html=off out=" + home.resolve("own")),
        0);
    Run merge =
        jdk.command(
            "2g",
            List.of(
                "merge",
                "--out=" + home.resolve("site"),
                "--cache=" + home.resolve("cache"),
                "--dependency=com.google.guava:guava:33.5.0-jre="
                    + home.resolve("sources/guava-33.5.0-jre-sources.jar")
                    + File.pathSeparator
                    + home.resolve("lib")
                    + File.separator
                    + "*",
                "--dependency=org.apache.commons:commons-lang3:3.18.0="
                    + home.resolve("sources/commons-lang3-3.18.0-sources.jar"),
                home.resolve("own").toString()));
    results.add(name + " merge", merge, Library.bytesIn(home.resolve("site")));
  }

  @Override
  public void print(Results results) {
    Suite.figure(
        "the second build, over the first",
        (results.seconds("second compile") + results.seconds("second merge"))
            / (results.seconds("first compile") + results.seconds("first merge")));
  }
}
