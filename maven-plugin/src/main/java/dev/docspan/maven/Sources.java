package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import dev.docspan.internal.api.OtherLanguages;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

/// Finds a module's source files, and how its POM says that they are to be read.
final class Sources {
  static final String DESCRIPTOR = "module-info.java";

  private Sources() {}

  /// The Java files below a root that the compiler plugin would choose.
  static List<Path> in(Path root, List<String> includes, List<String> excludes) {
    if (!Files.isDirectory(root)) {
      return Collections.emptyList();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    scanner.setIncludes(includes.isEmpty() ? null : includes.toArray(new String[0]));
    scanner.setExcludes(excludes.toArray(new String[0]));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .filter(name -> name.endsWith(".java"))
        .sorted()
        .map(root::resolve)
        .collect(toList());
  }

  private static List<Path> in(Path root) {
    return in(root, Collections.emptyList(), Collections.emptyList());
  }

  static List<Path> roots(Pom pom) {
    return pom.project.getCompileSourceRoots().stream().map(pom.base::resolve).collect(toList());
  }

  /// The Java files of the module's main compiles, without the overlays of a multi-release jar.
  static SortedSet<Path> main(Pom pom) {
    SortedSet<Path> files = new TreeSet<>();
    List<PluginExecution> compiles = pom.executions(Pom.COMPILER, "compile").collect(toList());
    for (PluginExecution compile : compiles) {
      Object configuration = compile.getConfiguration();
      List<Path> own =
          pom.texts(configuration, "compileSourceRoots").map(pom.base::resolve).collect(toList());
      if (!pom.isTrue(configuration, "multiReleaseOutput")
          && pom.texts(configuration, "outputDirectory")
              .noneMatch(folder -> folder.matches(".*META-INF.versions.*"))) {
        for (Path root : own.isEmpty() ? roots(pom) : own) {
          files.addAll(
              in(
                  root,
                  pom.texts(configuration, "includes").collect(toList()),
                  pom.texts(configuration, "excludes").collect(toList())));
        }
      }
    }
    if (compiles.isEmpty()) {
      roots(pom).forEach(root -> files.addAll(in(root)));
    }
    return files;
  }

  /// The Java release that the code is for; 0 if the POM does not say.
  static int release(Pom pom) {
    return releaseOf(
        parameter(pom, "release", "maven.compiler.release")
            .orElse(parameter(pom, "source", "maven.compiler.source").orElse("")));
  }

  /// The number of a release that is written as `1.8` or `17`; 0 for any other text.
  static int releaseOf(String text) {
    return text.matches("(1\\.)?\\d{1,3}") ? Integer.parseInt(text.replaceFirst("^1\\.", "")) : 0;
  }

  static String encoding(Pom pom) {
    return statedEncoding(pom).orElse(Charset.defaultCharset().name());
  }

  static Optional<String> statedEncoding(Pom pom) {
    return parameter(pom, "encoding", "project.build.sourceEncoding");
  }

  /// A parameter of the first compile.
  private static Optional<String> parameter(Pom pom, String name, String property) {
    Optional<String> value =
        pom.executions(Pom.COMPILER, "compile")
            .sorted(Comparator.comparing(PluginExecution::getPriority))
            .limit(1)
            .flatMap(execution -> pom.texts(execution.getConfiguration(), name))
            .findFirst();
    return value.isPresent() ? value : pom.property(property).filter(text -> !text.isEmpty());
  }

  /// The names of the packages in the source roots.
  static Stream<String> packages(Pom pom) {
    return roots(pom).stream()
        .flatMap(root -> in(root).stream().map(file -> root.relativize(file.getParent())))
        .map(folder -> folder.toString().replace(File.separatorChar, '.'))
        .distinct();
  }

  /// The plugins of other languages do not all tell Maven of their folders.
  static OtherLanguages others(Pom pom) throws IOException {
    return new OtherLanguages(
        Stream.concat(
                roots(pom).stream(),
                Stream.of("kotlin", "groovy", "scala", "clojure")
                    .map(pom.base.resolve("src/main")::resolve))
            .map(Path::toFile)
            .collect(toList()));
  }

  /// The module's descriptor, wherever the build compiles it or adds it. Null if it has none.
  static @Nullable Path descriptor(Settings settings) throws IOException {
    Pom pom = settings.pom;
    Stream<Path> roots =
        Stream.concat(
            roots(pom).stream(),
            pom.executions(Pom.COMPILER, "compile")
                .flatMap(each -> pom.texts(each.getConfiguration(), "compileSourceRoots"))
                .map(pom.base::resolve));
    Optional<Path> file =
        Stream.concat(
                roots.map(root -> root.resolve(DESCRIPTOR)),
                ofModiTect(pom, "moduleInfoFile").map(pom.base::resolve))
            .filter(Files::isRegularFile)
            .findFirst();
    Optional<String> text = ofModiTect(pom, "moduleInfoSource").findFirst();
    if (!file.isPresent() && text.isPresent()) {
      return Files.write(
          Files.createDirectories(settings.work()).resolve(DESCRIPTOR),
          Collections.singletonList(text.get()),
          UTF_8);
    }
    return file.orElse(null);
  }

  private static Stream<String> ofModiTect(Pom pom, String element) {
    return pom.executions("org.moditect:moditect-maven-plugin", "add-module-info")
        .flatMap(each -> pom.texts(each.getConfiguration(), "module", element));
  }
}
