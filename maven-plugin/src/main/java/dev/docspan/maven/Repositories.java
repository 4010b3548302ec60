package dev.docspan.maven;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.jspecify.annotations.Nullable;

/// Fetches artifacts from a project's repositories.
final class Repositories {
  private final RepositorySystem system;
  private final RepositorySystemSession session;
  private final MavenProject project;

  Repositories(Settings module) {
    this.system = module.build.repositories;
    this.session = module.build.session.getRepositorySession();
    this.project = module.project;
  }

  /// Null if no repository has it, or Maven is offline and has not cached it.
  @Nullable File fetch(Artifact artifact) {
    return fetch(artifact, project.getRemoteProjectRepositories());
  }

  @Nullable File fetch(Artifact artifact, List<RemoteRepository> from) {
    try {
      return resolve(artifact, from);
    } catch (ArtifactResolutionException absentOrOffline) {
      return null;
    }
  }

  private File resolve(Artifact artifact, List<RemoteRepository> from)
      throws ArtifactResolutionException {
    // A release of a module must not be answered with what this build has just made.
    RepositorySystemSession published =
        new DefaultRepositorySystemSession(session).setWorkspaceReader(null);
    return system
        .resolveArtifact(published, new ArtifactRequest(artifact, from, "project"))
        .getArtifact()
        .getFile();
  }

  private Artifact release(String classifier, String version) {
    return new DefaultArtifact(
        project.getGroupId(), project.getArtifactId(), classifier, "jar", version);
  }

  /// A jar of one of the module's own releases.
  @Nullable File fetchRelease(String classifier, String version) {
    return fetch(release(classifier, version));
  }

  /// The javadoc jar of such a release; null if each repository answers that it has none.
  ///
  /// @throws IOException if one gives no answer, or Maven is offline
  @Nullable File fetchDocs(String version) throws IOException {
    try {
      return resolve(release("javadoc", version), project.getRemoteProjectRepositories());
    } catch (ArtifactResolutionException e) {
      if (session.isOffline()
          || !e.getResult().getExceptions().stream()
              .allMatch(ArtifactNotFoundException.class::isInstance)) {
        throw new IOException(e.getMessage(), e);
      }
      return null;
    }
  }

  /// The repository that an artifact was downloaded from; null if it was installed here, or the
  /// local repository has no record.
  @Nullable RemoteRepository originOf(Artifact artifact) {
    return session
        .getLocalRepositoryManager()
        .find(
            session,
            new LocalArtifactRequest(artifact, project.getRemoteProjectRepositories(), "project"))
        .getRepository();
  }

  /// What an artifact depends on, its optional dependencies included, as far as it can be had.
  List<Artifact> dependenciesOf(Artifact artifact) {
    List<ArtifactResult> results;
    try {
      CollectRequest graph =
          new CollectRequest(
              new Dependency(artifact, "compile"), project.getRemoteProjectRepositories());
      results =
          system
              .resolveDependencies(session, new DependencyRequest(graph, null))
              .getArtifactResults();
    } catch (DependencyResolutionException e) {
      results = e.getResult().getArtifactResults();
    }
    return results.stream()
        .filter(ArtifactResult::isResolved)
        .map(ArtifactResult::getArtifact)
        .collect(Collectors.toList());
  }
}
