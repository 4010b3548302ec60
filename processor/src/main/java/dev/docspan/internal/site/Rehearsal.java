package dev.docspan.internal.site;

import com.google.common.collect.ImmutableSortedMap;
import dev.docspan.internal.config.OptionsBuilder;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.page.template.Assets;
import dev.docspan.internal.page.template.Templates;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/// For a small project, loading DocSpan's code takes longer than running it. This lets another
/// thread load it while javac is at work.
public final class Rehearsal {
  private static final String TOP = "dev/docspan/internal/";
  // Those that every compile needs nearly whole, before its first page.
  private static final List<String> PACKAGES =
      List.of(
          "javac/items/",
          "model/",
          "link/",
          "comment/javadoc/",
          "comment/parser/",
          "input/",
          "store/",
          "pipeline/",
          "layout/");

  private Rehearsal() {}

  /// Loads the classes that make models, and then makes the files of an empty site and drops them.
  public static void run(Templates templates) throws IOException {
    loadClasses();
    SiteIndex nothing = new SiteIndex(List.of(), Map.of(), new OptionsBuilder().defaults());
    Site site = new Site(nothing, templates, ImmutableSortedMap.of());
    for (String path : site.paths()) {
      site.render(path, content -> {});
    }
  }

  private static void loadClasses() throws IOException {
    File jar = Assets.jar();
    if (!jar.isFile()) {
      return;
    }
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (isNeeded(entry.getName())) {
          // Not initialised, which could deadlock with javac's thread.
          Class.forName(
              entry.getName().replace(".class", "").replace('/', '.'),
              false,
              Rehearsal.class.getClassLoader());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  private static boolean isNeeded(String entry) {
    for (String name : PACKAGES) {
      if (entry.startsWith(name, TOP.length())) {
        return entry.startsWith(TOP) && entry.endsWith(".class");
      }
    }
    return false;
  }
}
