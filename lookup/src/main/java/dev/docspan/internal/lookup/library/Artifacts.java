package dev.docspan.internal.lookup.library;

import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.lookup.build.Description;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.jar.Archive;
import dev.docspan.internal.lookup.jar.Classes;
import dev.docspan.internal.lookup.jar.SourceJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/// Makes the libraries of the jars in a [Description].
final class Artifacts {
  private final Program program;
  private final Map<Path, JarLibrary> byJar = new LinkedHashMap<>();
  private final Set<Path> unreadable = new HashSet<>();

  Artifacts(Program program) {
    this.program = program;
  }

  /// The library of each of a source set's jars. One that cannot be read is left out with a
  /// warning, unless it `isNeeded`.
  Map<Description.Artifact, JarLibrary> of(
      List<Description.Artifact> artifacts, Predicate<Description.Artifact> isNeeded)
      throws IOException {
    Map<Description.Artifact, JarLibrary> found = new LinkedHashMap<>();
    Map<Description.Artifact, JarLibrary> fresh = new LinkedHashMap<>();
    for (Description.Artifact artifact : artifacts) {
      if (!byJar.containsKey(artifact.jar()) && !unreadable.contains(artifact.jar())) {
        try {
          fresh.put(artifact, open(artifact));
        } catch (Archive.Damaged e) {
          if (isNeeded.test(artifact)) {
            throw e;
          }
          unreadable.add(artifact.jar());
          program.progress().say("warning: " + e.getMessage());
        }
      }
      Optional.ofNullable(byJar.get(artifact.jar())).ifPresent(known -> found.put(artifact, known));
    }
    Map<String, Description.Artifact> byName = new HashMap<>();
    found.keySet().forEach(artifact -> byName.putIfAbsent(artifact.name(), artifact));
    fresh.forEach(
        (artifact, library) -> {
          Set<Description.Artifact> needed = new LinkedHashSet<>();
          addNeeds(artifact, byName, needed);
          library.needs(needed.stream().map(found::get).toList());
        });
    return found;
  }

  private JarLibrary open(Description.Artifact artifact) throws IOException {
    Classes classes = Classes.in(artifact.jar(), program.cache());
    classes.names();
    Path sources = artifact.sources();
    JarLibrary library =
        new JarLibrary(
            program,
            artifact.name(),
            "",
            classes,
            sources == null ? null : new SourceJar(sources, ""));
    byJar.put(artifact.jar(), library);
    return library;
  }

  /// A jar that has no coordinates needs `*`, as nothing tells which of the others it uses.
  private static void addNeeds(
      Description.Artifact artifact,
      Map<String, Description.Artifact> byName,
      Set<Description.Artifact> needed) {
    for (String name :
        artifact.needs().contains("*") ? new TreeSet<>(byName.keySet()) : artifact.needs()) {
      Description.Artifact other = byName.get(name);
      if (other != null && needed.add(other)) {
        addNeeds(other, byName, needed);
      }
    }
  }

  /// The modules of the running JDK that have API, `java.base` first.
  static List<JarLibrary> ofJdk(Program program) {
    Path zip = Path.of(System.getProperty("java.home"), "lib", "src.zip");
    boolean hasSources = Files.isRegularFile(zip);
    List<JarLibrary> all = new ArrayList<>();
    for (Module module : ModuleLayer.boot().modules()) {
      String name = module.getName();
      if (Jdk.isDocumented(name)
          && module.getDescriptor().exports().stream().anyMatch(line -> !line.isQualified())) {
        all.add(
            new JarLibrary(
                program,
                name + " of JDK " + System.getProperty("java.version"),
                name,
                Classes.in(module, program.cache()),
                hasSources ? new SourceJar(zip, name) : null));
      }
    }
    all.sort(
        Comparator.comparing((JarLibrary each) -> !each.module().equals("java.base"))
            .thenComparing(JarLibrary::module));
    return all;
  }
}
