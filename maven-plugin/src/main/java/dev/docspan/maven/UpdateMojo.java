package dev.docspan.maven;

import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;

/** Brings the module's site up to date after its compile. The plugin binds this goal by itself. */
@Mojo(
    name = "update",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class UpdateMojo extends DocSpanMojo {
  private final RepositorySystem repositories;

  /// Called by Maven.
  @Inject
  public UpdateMojo(RepositorySystem repositories) {
    this.repositories = repositories;
  }

  @Override
  void run(Settings settings, BuildState build)
      throws IOException, DependencyResolutionRequiredException, MojoFailureException {
    ModuleSite.update(settings, session, repositories);
  }
}
