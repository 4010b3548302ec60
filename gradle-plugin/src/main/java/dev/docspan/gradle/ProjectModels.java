package dev.docspan.gradle;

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

/// The folder that a project gives to an aggregating one: an up-to-date store for each source set,
/// and the options that add up across projects, with copies of the files that those name.
record ProjectModels(Path folder) {
  static boolean isStore(Path folder) {
    return Files.isDirectory(folder.resolve(".docspan"));
  }

  List<Path> stores() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(ProjectModels::isStore).sorted().toList();
    }
  }

  /// Keeps those of the settings that hold for this project's pages in any site.
  void share(List<Setting> settings, List<DependencySources> dependencies) throws IOException {
    Files.createDirectories(folder);
    List<Setting> shared = new ArrayList<>();
    for (Setting setting : stores().isEmpty() ? Set.<Setting>of() : new LinkedHashSet<>(settings)) {
      File file = setting.file().orElse(null);
      if (setting.is("exclude", "hide", "group", "tag")) {
        shared.add(setting);
      } else if (setting.is("link", "baseline") && file != null && file.isFile()) {
        Path copy =
            Files.createDirectories(folder.resolve(".links/" + shared.size()))
                .resolve(file.getName());
        Files.copy(file.toPath(), copy);
        shared.add(setting.withPath(path -> copy.toString()));
      }
    }
    ConfigFile.write(settingsFile(), shared);
    List<String> lines = new ArrayList<>();
    for (DependencySources dependency : dependencies) {
      List<String> copies = new ArrayList<>();
      for (File file : dependency.files()) {
        // These models may come from the build cache of another machine, so they name no file
        // outside.
        String copy =
            ".dependencies/"
                + lines.size()
                + "/"
                + copies.size()
                + "-"
                + file.getName().replace(' ', '-');
        Files.createDirectories(folder.resolve(copy).getParent());
        Files.copy(file.toPath(), folder.resolve(copy), StandardCopyOption.REPLACE_EXISTING);
        copies.add(copy);
      }
      lines.add(dependency.coordinates() + " " + String.join(" ", copies));
    }
    Files.write(folder.resolve("dependencies.txt"), lines);
  }

  /// The arguments of `merge` for this project's dependencies.
  List<String> sharedDependencies() throws IOException {
    Path list = folder.resolve("dependencies.txt");
    return (Files.exists(list) ? Files.readAllLines(list) : List.<String>of())
        .stream()
            .map(line -> List.of(line.strip().split(" ", -1)))
            .map(
                words ->
                    new DependencySources(
                            words.get(0),
                            words.stream()
                                .skip(1)
                                .map(copy -> folder.resolve(copy).toFile())
                                .toList())
                        .argument())
            .toList();
  }

  List<Setting> sharedSettings() {
    return Files.exists(settingsFile()) ? ConfigFile.read(settingsFile()) : List.of();
  }

  private Path settingsFile() {
    return folder.resolve("docspan.properties");
  }
}
