package dev.docspan.maven;

import dev.docspan.internal.api.Central;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.api.Unlinked;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.maven.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/// Makes the `link` options for the dependencies that a module's docs refer to.
final class DependencyLinks {
  private final Settings settings;
  private final Repositories repositories;

  DependencyLinks(Settings settings) {
    this.settings = settings;
    this.repositories = new Repositories(settings);
  }

  private static Path file(Settings settings) {
    return settings.work().resolve("links.properties");
  }

  /// Whether [#last] is likely to have them all.
  static boolean areKnown(Settings settings) {
    return settings.compileArtifacts().isEmpty() || Files.exists(file(settings));
  }

  /// Those of the last build, unless a jar that they name is gone.
  static List<Setting> last(Settings settings) {
    try {
      List<Setting> links =
          Files.exists(file(settings)) ? ConfigFile.read(file(settings)) : Collections.emptyList();
      return links.stream().flatMap(link -> link.inputs(settings.work())).allMatch(Files::exists)
          ? links
          : Collections.emptyList();
    } catch (OptionException damaged) {
      return Collections.emptyList();
    }
  }

  /// Keeps the links to the jars that a site refers to, and returns whether they have changed.
  boolean write(Report used) throws IOException {
    List<Setting> links = new ArrayList<>();
    Siblings siblings = new Siblings(settings);
    for (Artifact artifact : settings.compileArtifacts()) {
      File jar = artifact.getFile().toPath().toAbsolutePath().normalize().toFile();
      Optional<Settings> sibling = siblings.moduleOf(artifact);
      if (!sibling.isPresent() && used.indexedJars.contains(jar)) {
        links.add(new Setting(Option.LINK, jar.toString()));
      }
      if (used.jarsWithoutDocs.contains(jar)) {
        (sibling.isPresent() ? Siblings.obstacle(sibling.get()) : linkToCentral(artifact, links))
            .filter(reason -> !used.linkedByOption.contains(jar))
            .ifPresent(
                reason ->
                    settings
                        .build
                        .set(reason.name())
                        .add(
                            sibling.isPresent()
                                ? artifact.getArtifactId()
                                : artifact.getGroupId() + ":" + artifact.getArtifactId()));
      }
    }
    List<Setting> before = last(settings);
    ConfigFile.write(file(settings), links);
    return !last(settings).equals(before);
  }

  /// Prints one note on all that the modules of this build could not link.
  static void noteUnlinked(BuildState build) {
    Unlinked unlinked = new Unlinked();
    for (Unlinked.Reason reason : Unlinked.Reason.values()) {
      build.set(reason.name()).forEach(name -> unlinked.add(reason, name));
    }
    unlinked.note().ifPresent(Output::note);
  }

  /// Adds the link to an artifact's docs if it comes from Maven Central, or else tells why not.
  private Optional<Unlinked.Reason> linkToCentral(Artifact artifact, List<Setting> links) {
    if (artifact.isSnapshot()) {
      return Optional.of(Unlinked.Reason.SNAPSHOT);
    }
    DefaultArtifact docs = beside(artifact, "javadoc", "jar");
    DefaultArtifact signature = beside(artifact, "", "jar.asc");
    RemoteRepository origin =
        repositories.originOf(beside(artifact, artifact.getClassifier(), "jar"));
    // Other tools fill the local repository without a record. The files beside the jar tell then.
    for (DefaultArtifact other : Arrays.asList(docs, signature)) {
      if (origin == null && repositories.fetch(other) != null) {
        origin = repositories.originOf(other);
      }
    }
    boolean offline = settings.build.session.isOffline();
    if (origin == null) {
      return Optional.of(offline ? Unlinked.Reason.OFFLINE : Unlinked.Reason.NOT_PUBLIC);
    }
    List<RemoteRepository> from = Collections.singletonList(origin);
    if (!Central.isDownloadUrl(origin.getUrl())) {
      // A company's mirror serves its own artifacts too. Central has a signature for each of its.
      if (isOwnOrganisation(artifact)
          || origin.getMirroredRepositories().stream()
              .noneMatch(mirrored -> Central.isDownloadUrl(mirrored.getUrl()))) {
        return Optional.of(Unlinked.Reason.NOT_PUBLIC);
      }
      if (repositories.fetch(signature, from) == null) {
        return Optional.of(offline ? Unlinked.Reason.OFFLINE : Unlinked.Reason.NOT_PUBLIC);
      }
    }
    File jar = repositories.fetch(docs, from);
    Optional<Setting> link =
        jar == null
            ? Optional.empty()
            : Report.linkToCentral(
                artifact.getGroupId(), artifact.getArtifactId(), artifact.getVersion(), jar);
    link.ifPresent(links::add);
    return link.isPresent()
        ? Optional.empty()
        : Optional.of(
            offline && jar == null ? Unlinked.Reason.OFFLINE : Unlinked.Reason.NO_JAVADOC);
  }

  /// Whether the two group ids start with the same two names, as `com.acme.tools` and
  /// `com.acme.web` do.
  private boolean isOwnOrganisation(Artifact artifact) {
    UnaryOperator<String> start = group -> group.replaceFirst("^([^.]*\\.[^.]*).*", "$1");
    return start.apply(artifact.getGroupId()).equals(start.apply(settings.project.getGroupId()));
  }

  private static DefaultArtifact beside(
      Artifact artifact, @Nullable String classifier, String extension) {
    return new DefaultArtifact(
        artifact.getGroupId(),
        artifact.getArtifactId(),
        classifier,
        extension,
        artifact.getVersion());
  }
}
