package dev.docspan.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/// What the goals share. The parameters are declared for Maven's help and checks. [Settings]
/// reads them from the project, as the compile needs them before any of these goals is configured.
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class DocSpanMojo extends OptionParameters {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** Puts dependencies into the site: true for the direct ones, and patterns such as org.acme:*. */
  @Parameter(property = "docspan.dependencies")
  @Nullable PlexusConfiguration dependencies;

  /** Leaves this module out. */
  @Parameter(property = "docspan.skip")
  @Nullable PlexusConfiguration skip;

  /** Runs the examples of the comments with the project's tests. */
  @Parameter(property = "docspan.examples")
  @Nullable PlexusConfiguration examples;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run(new Settings(session, project), BuildState.of(session));
    } catch (IOException | UncheckedIOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException("DocSpan failed: " + e.getMessage(), e);
    }
  }

  abstract void run(Settings settings, BuildState build)
      throws IOException,
          DependencyResolutionRequiredException,
          MojoExecutionException,
          MojoFailureException;
}
