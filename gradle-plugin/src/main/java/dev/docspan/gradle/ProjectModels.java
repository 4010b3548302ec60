package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.tasks.SourceSet;

/// The folder from which a project's site is made, and any that aggregates it: an up-to-date store
/// for each source set, and the options that go with them, with copies of the files that those
/// name.
record ProjectModels(Path folder) {
  private static final String OPTIONS = "options";
  private static final String LINKS = "links";

  Path store(String sourceSet) {
    return folder.resolve(sourceSet);
  }

  /// Takes in the store of a compile, which is named after its source set. The two share the files
  /// of their models, since the core replaces such a file and never writes into it.
  void copyIn(Path compiled) throws IOException {
    Path copy = store(String.valueOf(compiled.getFileName()));
    Files.createDirectories(folder);
    try (Stream<Path> files = Files.walk(compiled)) {
      for (Path file : files.toList()) {
        Path own = copy.resolve(compiled.relativize(file));
        if (!file.toString().endsWith(".model") || !link(own, file)) {
          // By its time, the core knows a model that it still has in memory.
          Files.copy(file, own, StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
  }

  /// Returns false if the file system has no hard links.
  private static boolean link(Path link, Path existing) {
    try {
      Files.createLink(link, existing);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  boolean hasMain() {
    return Core.hasStore(store(SourceSet.MAIN_SOURCE_SET_NAME));
  }

  List<Path> stores() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Core::hasStore).sorted().toList();
    }
  }

  /// Keeps what holds for this project's pages in any site.
  ///
  /// @param links those that the plugin has found, beside any among the `options`
  void share(List<Setting> options, List<Setting> links, List<Dependency> dependencies)
      throws IOException {
    Files.createDirectories(folder);
    share(OPTIONS, options);
    share(LINKS, links);
    share(dependencies);
  }

  private void share(String name, List<Setting> settings) throws IOException {
    List<Setting> shared = new ArrayList<>();
    for (Setting setting : stores().isEmpty() ? Set.<Setting>of() : new LinkedHashSet<>(settings)) {
      Path file = setting.path() == null ? null : Path.of(setting.path());
      if (setting.option().repeats() == Option.Repeats.ADD_UP && !setting.option().hasPaths()) {
        shared.add(setting);
      } else if (setting.option().kind() == Option.Kind.FILES
          && file != null
          && Files.isRegularFile(file)) {
        Path copy =
            Files.createDirectories(folder.resolve("." + name + "/" + shared.size()))
                .resolve(file.getFileName());
        shared.add(setting.withPath(path -> copy.toString()).relativeTo(folder));
        Files.copy(file, copy);
      }
    }
    ConfigFile.write(folder.resolve(name + ".properties"), shared);
  }

  private void share(List<Dependency> dependencies) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Dependency dependency : dependencies) {
      List<File> copies = new ArrayList<>();
      for (File file : dependency.files()) {
        // These models may come from the build cache of another machine, so they name no file
        // outside.
        String copy = ".dependencies/" + lines.size() + "/" + copies.size() + "-" + file.getName();
        Files.createDirectories(folder.resolve(copy).getParent());
        Files.copy(file.toPath(), folder.resolve(copy), StandardCopyOption.REPLACE_EXISTING);
        copies.add(new File(copy));
      }
      lines.add(new Dependency(dependency.coordinates(), copies).toString());
    }
    Files.write(folder.resolve("dependencies.txt"), lines);
  }

  List<Dependency> sharedDependencies() throws IOException {
    Path list = folder.resolve("dependencies.txt");
    List<Dependency> all = new ArrayList<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      Dependency stored = Dependency.parse(line);
      all.add(
          new Dependency(
              stored.coordinates(),
              stored.files().stream()
                  .map(copy -> folder.resolve(copy.toPath()).toFile())
                  .toList()));
    }
    return all;
  }

  List<Setting> sharedOptions() throws OptionException {
    return read(OPTIONS);
  }

  List<Setting> sharedLinks() throws OptionException {
    return read(LINKS);
  }

  private List<Setting> read(String name) throws OptionException {
    Path file = folder.resolve(name + ".properties");
    return Files.exists(file) ? ConfigFile.read(file) : List.of();
  }
}
