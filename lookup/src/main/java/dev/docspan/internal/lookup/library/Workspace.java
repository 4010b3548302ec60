package dev.docspan.internal.lookup.library;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.cli.Lookup;
import dev.docspan.internal.lookup.build.BuildTool;
import dev.docspan.internal.lookup.build.CachedDescription;
import dev.docspan.internal.lookup.build.Coordinates;
import dev.docspan.internal.lookup.build.Description;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// What one command line has named: a project, libraries or a site, and always the JDK. It follows
/// their files for as long as the command runs.
public final class Workspace {
  private final Program program;
  private final boolean offline;
  private final @Nullable CachedDescription project;
  private final Path folder;
  private final @Nullable Path site;
  private final List<CachedDescription> named = new ArrayList<>();
  private final List<JarLibrary> jdk;
  private final Map<Coordinates, Workspace> others = new HashMap<>();
  private final Map<Library, Catalogue> parts = new HashMap<>();
  private List<Object> madeFrom = List.of();
  private @Nullable Catalogue catalogue;
  private List<ProjectLibrary> sourceSets = List.of();

  private Workspace(
      Program program,
      boolean offline,
      @Nullable CachedDescription project,
      Path folder,
      @Nullable Path site,
      List<JarLibrary> jdk) {
    this.program = program;
    this.offline = offline;
    this.project = project;
    this.folder = folder;
    this.site = site;
    this.jdk = jdk;
  }

  public static Workspace of(Lookup lookup, Program program) throws IOException {
    Path folder = requireNonNullElse(lookup.project(), Path.of("")).toAbsolutePath();
    if (!Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder);
    }
    BuildTool tool =
        lookup.project() != null || (lookup.libraries().isEmpty() && lookup.site() == null)
            ? BuildTool.around(folder, lookup.buildCommand())
            : null;
    if (tool == null && lookup.project() != null) {
      throw new IOException(folder + " is in no Maven or Gradle project");
    }
    Workspace workspace =
        new Workspace(
            program,
            lookup.offline(),
            tool == null
                ? null
                : tool.description(program, lookup.buildCommand(), lookup.offline()),
            folder.toRealPath(),
            lookup.site(),
            Artifacts.ofJdk(program));
    for (String library : lookup.libraries()) {
      workspace.named.add(Coordinates.parse(library).description(program, lookup.offline()));
    }
    return workspace;
  }

  /// The libraries as they are now. It is a new catalogue only if there are others.
  public synchronized Catalogue current() throws IOException {
    List<Object> now = new ArrayList<>();
    Description build = project == null ? null : project.get();
    List<Description> libraries = new ArrayList<>();
    for (CachedDescription each : named) {
      libraries.add(each.get());
    }
    Stream.concat(Stream.ofNullable(build), libraries.stream())
        .forEach(each -> now.add(each.sourceSets()));
    now.add(site == null ? "" : Stamps.of(site.resolve(Store.FOLDER)));
    if (build != null) {
      build.sourceSets().forEach(set -> now.add(Stamps.of(set.otherClasses, name -> false)));
    }
    if (catalogue == null || !now.equals(madeFrom)) {
      catalogue = make(build, libraries);
      madeFrom = now;
      parts.clear();
    }
    for (ProjectLibrary set : sourceSets) {
      set.files.refresh();
    }
    return catalogue;
  }

  /// One library alone, at the version that this workspace has it in unless another is named.
  public synchronized Catalogue about(Coordinates wanted) throws IOException {
    Catalogue all;
    try {
      all = current();
    } catch (IOException e) {
      // A project whose build is broken says nothing about a library whose version is given.
      if (wanted.version().isEmpty()) {
        throw e;
      }
      all = new Catalogue(Map.of());
    }
    for (Library library : all.libraries()) {
      if (wanted.matches(library.label())) {
        return parts.computeIfAbsent(library, all::about);
      }
    }
    Workspace other = others.get(wanted);
    if (other == null) {
      other = new Workspace(program, offline, null, folder, null, jdk);
      other.named.add(wanted.description(program, offline));
      others.put(wanted, other);
    }
    return other.current();
  }

  /// The project's source sets in the order of its build, as [#current()] has last seen them.
  public synchronized List<ProjectLibrary> sourceSets() {
    return sourceSets;
  }

  private Catalogue make(@Nullable Description build, List<Description> libraries)
      throws IOException {
    Map<Library, Tier> tiers = new LinkedHashMap<>();
    Artifacts artifacts = new Artifacts(program);
    if (build != null) {
      addProject(build, artifacts, tiers);
    }
    if (site != null) {
      List<SiteLibrary> all = SiteLibrary.read(site);
      all.forEach(part -> tiers.put(part, part.equals(all.get(0)) ? Tier.SUBJECT : Tier.DIRECT));
    }
    for (Description library : libraries) {
      artifacts
          .of(library.sourceSets().get(0).artifacts, Description.Artifact::isDirect)
          .forEach((jar, each) -> put(tiers, each, jar.isDirect() ? Tier.SUBJECT : Tier.INDIRECT));
    }
    jdk.forEach(module -> tiers.put(module, Tier.JDK));
    return new Catalogue(tiers);
  }

  private static void put(Map<Library, Tier> tiers, Library library, Tier tier) {
    tiers.merge(library, tier, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  private void addProject(Description build, Artifacts artifacts, Map<Library, Tier> tiers)
      throws IOException {
    Map<String, ProjectLibrary> byName = new LinkedHashMap<>();
    build
        .sourceSets()
        .forEach(set -> byName.putIfAbsent(set.name, new ProjectLibrary(program, set)));
    sourceSets = List.copyOf(byName.values());
    // The module that the user is in decides which version of a dependency is meant.
    List<ProjectLibrary> nearestFirst = new ArrayList<>(sourceSets);
    nearestFirst.sort(
        Comparator.comparingInt(
            each -> folder.startsWith(each.set.folder) ? -each.set.folder.getNameCount() : 0));
    for (ProjectLibrary library : nearestFirst) {
      Description.SourceSet set = library.set;
      List<ProjectLibrary> siblings =
          set.siblings.stream()
              .distinct()
              .filter(name -> !name.equals(set.name))
              .flatMap(name -> Stream.ofNullable(byName.get(name)))
              .toList();
      List<Description.Artifact> all = new ArrayList<>(set.artifacts);
      Stream.concat(Stream.of(library), siblings.stream())
          .forEach(each -> all.addAll(ofOtherLanguages(each.set)));
      Map<Description.Artifact, JarLibrary> jars = artifacts.of(all, jar -> false);
      library.needs(siblings, jars.values());
      if (!set.roots.isEmpty()) {
        tiers.put(library, set.isTests ? Tier.TESTS : Tier.SUBJECT);
      }
      Tier direct = set.isTests ? Tier.DIRECT_OF_TESTS : Tier.DIRECT;
      jars.forEach((jar, each) -> put(tiers, each, jar.isDirect() ? direct : Tier.INDIRECT));
    }
  }

  /// The classes that the build has compiled from Kotlin and the like, as if they were jars.
  private static List<Description.Artifact> ofOtherLanguages(Description.SourceSet set) {
    return set.otherClasses.stream()
        .filter(Files::isDirectory)
        .map(classes -> new Description.Artifact(set.name, true, classes, null, List.of("*")))
        .toList();
  }
}
