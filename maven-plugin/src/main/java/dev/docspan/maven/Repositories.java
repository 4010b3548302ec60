package dev.docspan.maven;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.jspecify.annotations.Nullable;

/// Fetches artifacts from a project's repositories.
final class Repositories {
  private final RepositorySystem system;
  private final MavenSession session;
  private final MavenProject project;

  // The compile needs it too, which happens outside any goal that Maven could inject it into.
  @SuppressWarnings("deprecation")
  Repositories(MavenSession session, MavenProject project) {
    this.session = session;
    this.project = project;
    try {
      this.system = session.getContainer().lookup(RepositorySystem.class);
    } catch (ComponentLookupException e) {
      throw new IllegalStateException(e);
    }
  }

  /// Null if no repository has it, or Maven is offline and has not cached it.
  @Nullable File fetch(Artifact artifact) {
    try {
      return system
          .resolveArtifact(
              session.getRepositorySession(),
              new ArtifactRequest(artifact, project.getRemoteProjectRepositories(), "project"))
          .getArtifact()
          .getFile();
    } catch (ArtifactResolutionException absentOrOffline) {
      return null;
    }
  }

  /// Where the local repository has an artifact, or would have it.
  File localFile(Artifact artifact) {
    return new File(
        session.getRepositorySession().getLocalRepository().getBasedir(),
        session
            .getRepositorySession()
            .getLocalRepositoryManager()
            .getPathForLocalArtifact(artifact));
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
              .resolveDependencies(
                  session.getRepositorySession(), new DependencyRequest(graph, null))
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
