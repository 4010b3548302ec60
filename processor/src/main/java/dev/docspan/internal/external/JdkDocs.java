package dev.docspan.internal.external;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.Target;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/// The published API docs of one Java release, with the URLs and anchors that it has.
public final class JdkDocs {
  private static final String LISTS =
      "/modules/jdk.javadoc/jdk/javadoc/internal/doclets/toolkit/resources/releases/";

  private final int release;
  private final Set<String> modules;
  private final OutsideSite site;

  public JdkDocs(int release) {
    this.release = release;
    SortedMap<String, String> packages = packagesOf(release);
    this.modules = Set.copyOf(packages.values());
    this.site =
        new OutsideSite(
            urlOf(release),
            // The pages are in their modules' folders since Java 11.
            release >= 11 ? packages : Maps.transformValues(packages, module -> ""),
            AnchorStyle.ofJdk(release));
  }

  /// Where a release's docs are, with a closing slash.
  public static String urlOf(int release) {
    return "https://docs.oracle.com/"
        + (release >= 11 ? "en/java/" : "")
        + "javase/"
        + release
        + "/docs/api/";
  }

  /// The module of each package. For an earlier release, javadoc's own list says which it had.
  private static SortedMap<String, String> packagesOf(int release) {
    if (release < Jdk.RUNNING) {
      try {
        Path list =
            FileSystems.getFileSystem(URI.create("jrt:/"))
                .getPath(
                    LISTS + (release <= 8 ? "package-list-" : "element-list-") + release + ".txt");
        return Maps.filterValues(
            OutsideSite.packagesIn(Files.readString(list)),
            module -> module.isEmpty() || Jdk.isDocumented(module));
      } catch (IOException e) {
        // A runtime without javadoc has no lists. Most packages are the same in every release.
        if (release < 8) {
          return packagesOf(8);
        }
      }
    }
    return new Jdk().modules();
  }

  public OutsideSite site() {
    return site;
  }

  /// Where these docs have a target, below their URL; null if they do not have its package or
  /// module.
  public @Nullable String pathOf(Target target, String docPath) {
    if (target.symbol() instanceof ModuleSymbol module) {
      boolean known =
          release >= 9 && (module.name().equals("java.se") || modules.contains(module.name()));
      return known ? module.name() + (release >= 11 ? "/" + docPath : "-summary.html") : null;
    }
    if (!site.packages().containsKey(target.packageName())) {
      return null;
    }
    Target overridden = JdkOverrides.entryFor(target, release);
    return overridden == null
        ? site.pathOf(target, docPath)
        : site.pathOf(overridden, requireNonNull(overridden.docPath()));
  }
}
