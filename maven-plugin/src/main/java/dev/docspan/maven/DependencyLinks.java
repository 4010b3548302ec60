package dev.docspan.maven;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.jspecify.annotations.Nullable;

/// Makes the `link` options for the dependencies that a module's docs refer to.
final class DependencyLinks {
  private static final Pattern CENTRAL =
      Pattern.compile("https://repo1?\\.maven\\.(apache\\.)?org/maven2/?");

  private final RepositorySystem repositories;
  private final MavenSession session;
  private final Settings settings;

  DependencyLinks(RepositorySystem repositories, MavenSession session, Settings settings) {
    this.repositories = repositories;
    this.session = session;
    this.settings = settings;
  }

  private static Path file(Settings settings) {
    return settings.work().resolve("links.properties");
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
    for (Artifact artifact : settings.project.getArtifacts()) {
      // The modules of this build meet in the site of them all.
      boolean ownModule =
          session.getAllProjects().stream()
              .anyMatch(
                  module ->
                      module.getGroupId().equals(artifact.getGroupId())
                          && module.getArtifactId().equals(artifact.getArtifactId()));
      File jar =
          artifact.getFile() == null || ownModule
              ? null
              : artifact.getFile().toPath().toAbsolutePath().normalize().toFile();
      if (used.indexedJars.contains(jar)) {
        links.add(new Setting(Option.LINK, String.valueOf(jar)));
      }
      File javadoc = used.jarsWithoutDocs.contains(jar) ? publicJavadoc(artifact) : null;
      if (javadoc != null) {
        Report.linkToCentral(
                artifact.getGroupId(), artifact.getArtifactId(), artifact.getVersion(), javadoc)
            .ifPresent(links::add);
      }
    }
    List<Setting> before = last(settings);
    ConfigFile.write(file(settings), links);
    return !last(settings).equals(before);
  }

  /// An artifact's javadoc jar, if both come from Maven Central.
  private @Nullable File publicJavadoc(Artifact artifact) {
    RemoteRepository origin = artifact.isSnapshot() ? null : originOf(artifact);
    if (origin == null) {
      return null;
    }
    boolean central = CENTRAL.matcher(origin.getUrl()).matches();
    // A company's mirror serves its own artifacts too. Central has a signature for each of its
    // artifacts.
    boolean mirrored =
        origin.getMirroredRepositories().stream()
                .anyMatch(mirror -> CENTRAL.matcher(mirror.getUrl()).matches())
            && !isOwnOrganisation(artifact);
    ArtifactResult javadoc =
        central || (mirrored && resolve(artifact, "", "jar.asc", origin) != null)
            ? resolve(artifact, "javadoc", "jar", origin)
            : null;
    return javadoc != null ? javadoc.getArtifact().getFile() : null;
  }

  /// Whether the two group ids start with the same two names, as `com.acme.tools` and
  /// `com.acme.web` do.
  private boolean isOwnOrganisation(Artifact artifact) {
    UnaryOperator<String> start = group -> group.replaceFirst("^([^.]*\\.[^.]*).*", "$1");
    return start.apply(artifact.getGroupId()).equals(start.apply(settings.project.getGroupId()));
  }

  /// The repository that an artifact was downloaded from; null if it was installed here, or Maven
  /// has no record.
  private @Nullable RemoteRepository originOf(Artifact artifact) {
    LocalArtifactRequest request =
        new LocalArtifactRequest(
            coordinates(artifact, artifact.hasClassifier() ? artifact.getClassifier() : "", "jar"),
            settings.project.getRemoteProjectRepositories(),
            "project");
    return session
        .getRepositorySession()
        .getLocalRepositoryManager()
        .find(session.getRepositorySession(), request)
        .getRepository();
  }

  private @Nullable ArtifactResult resolve(
      Artifact artifact, String classifier, String extension, RemoteRepository from) {
    try {
      return repositories.resolveArtifact(
          session.getRepositorySession(),
          new ArtifactRequest(
              coordinates(artifact, classifier, extension),
              Collections.singletonList(from),
              "project"));
    } catch (ArtifactResolutionException absentOrOffline) {
      return null;
    }
  }

  private static DefaultArtifact coordinates(
      Artifact artifact, String classifier, String extension) {
    return new DefaultArtifact(
        artifact.getGroupId(),
        artifact.getArtifactId(),
        classifier,
        extension,
        artifact.getVersion());
  }
}
