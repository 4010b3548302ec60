package dev.docspan.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Brings the module's site up to date after its compile. The plugin binds this goal by itself. */
@Mojo(
    name = "update",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class UpdateMojo extends DocSpanMojo {
  /// Called by Maven.
  public UpdateMojo() {}

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    // Named on the command line, the goal is a wish for pages.
    if (execution.getLifecyclePhase() == null) {
      update(settings);
    } else {
      updateDaily(settings);
    }
  }
}
