package dev.docspan.internal.index;

import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.options.Option;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/// The artifacts that a site's own packages are published in.
public final class Artifacts {
  private final SortedMap<Artifact, Set<PackageEntry>> packages =
      new TreeMap<>(Comparator.comparing(Artifact::name).thenComparing(Artifact::group));
  private final Artifact whole;
  private final boolean several;
  private final String fingerprint;

  private Artifacts(SiteIndex index) {
    boolean someUnknown = false;
    StringBuilder places = new StringBuilder();
    for (PackageEntry entry : index.ownPackages()) {
      List<Artifact> each = filesOf(entry).map(FileModel::artifact).toList();
      List<Artifact> distinct = each.stream().distinct().toList();
      for (Artifact artifact : distinct) {
        if (artifact.isKnown()) {
          packages.computeIfAbsent(artifact, key -> new LinkedHashSet<>()).add(entry);
        }
        someUnknown |= !artifact.isKnown();
      }
      places.append(distinct.size() > 1 ? each : distinct);
    }
    several = packages.size() + (someUnknown ? 1 : 0) > 1;
    Artifact given = index.options().artifact();
    Artifact only = packages.isEmpty() || several ? Artifact.NONE : packages.firstKey();
    String description = index.options().text(Option.DESCRIPTION);
    whole =
        new Artifact(
            (given.isKnown() ? given : only).coordinates(),
            description.isEmpty() ? only.description() : description);
    fingerprint = whole + (several ? places.toString() : "");
  }

  public static Artifacts of(SiteIndex index) {
    return index.derived(Artifacts.class, Artifacts::new);
  }

  private static Stream<FileModel> filesOf(PackageEntry entry) {
    List<TypeEntry> types = entry.shownTypes();
    return types.isEmpty() ? Stream.ofNullable(entry.info()) : types.stream().map(TypeEntry::file);
  }

  /// What the front page says of the site: that of the options, else that of its only artifact.
  /// Either part may be empty.
  public Artifact whole() {
    return whole;
  }

  /// The packages of each artifact, by its name; empty unless the site has several. A package that
  /// is split stands under each of its artifacts.
  public SortedMap<Artifact, Set<PackageEntry>> packages() {
    return several ? packages : new TreeMap<>(packages.comparator());
  }

  /// Whether the pages of a file's types are to say which artifact they are in.
  public boolean names(FileModel file) {
    return several && file.dependency().isEmpty() && file.artifact().isKnown();
  }

  /// Changes with all that the pages show of artifacts.
  public String fingerprint() {
    return fingerprint;
  }
}
