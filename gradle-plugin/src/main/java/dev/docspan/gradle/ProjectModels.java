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

/// The folder that a project gives to an aggregating one: an up-to-date store for each source set,
/// and the options that add up across projects, with copies of the files that those name.
record ProjectModels(Path folder) {

  List<Path> stores() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Core::hasStore).sorted().toList();
    }
  }

  /// Keeps those of the settings that hold for this project's pages in any site.
  void share(List<Setting> settings, List<Dependency> dependencies) throws IOException {
    Files.createDirectories(folder);
    List<Setting> shared = new ArrayList<>();
    for (Setting setting : stores().isEmpty() ? Set.<Setting>of() : new LinkedHashSet<>(settings)) {
      Path file = setting.path() == null ? null : Path.of(setting.path());
      if (setting.option().repeats() == Option.Repeats.ADD_UP && !setting.option().hasPaths()) {
        shared.add(setting);
      } else if (setting.option().kind() == Option.Kind.FILES
          && file != null
          && Files.isRegularFile(file)) {
        Path copy =
            Files.createDirectories(folder.resolve(".links/" + shared.size()))
                .resolve(file.getFileName());
        shared.add(setting.withPath(path -> copy.toString()).relativeTo(folder));
        Files.copy(file, copy);
      }
    }
    ConfigFile.write(settingsFile(), shared);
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

  List<Setting> sharedSettings() throws OptionException {
    return Files.exists(settingsFile()) ? ConfigFile.read(settingsFile()) : List.of();
  }

  private Path settingsFile() {
    return folder.resolve("docspan.properties");
  }
}
