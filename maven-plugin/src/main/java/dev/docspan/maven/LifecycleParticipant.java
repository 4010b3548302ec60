package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.rtinfo.RuntimeInformation;
import org.eclipse.aether.RepositorySystem;

/// Binds the plugin's goals to their phases, and makes the site of all modules when the build ends.
@Named("docspan")
@Singleton
public final class LifecycleParticipant extends AbstractMavenLifecycleParticipant {
  private static final String OLDEST_MAVEN = "3.8.1";
  private static final String ALWAYS_RUN = "maven.build.cache.alwaysRunPlugins";

  private final RepositorySystem repositories;
  private final RuntimeInformation maven;

  /// Called by Maven.
  @Inject
  public LifecycleParticipant(RepositorySystem repositories, RuntimeInformation maven) {
    this.repositories = repositories;
    this.maven = maven;
  }

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    BuildState build = new BuildState(session, repositories);
    List<String> unpublished = new ArrayList<>();
    for (MavenProject project : session.getProjects()) {
      Settings settings = new Settings(build, project);
      if (settings.hasPlugin() && !settings.isSkipped()) {
        checkVersion(project);
        new Bindings(settings).apply();
      } else if (settings.hasPlugin() && settings.isUnpublished()) {
        unpublished.add(settings.name());
      }
    }
    if (!unpublished.isEmpty()) {
      build.noteOnce(
          "these modules get no docs, as their POMs skip both javadoc and deployment: "
              + String.join(", ", unpublished));
    }
    runDespiteBuildCache(session);
  }

  private void checkVersion(MavenProject project) throws MavenExecutionException {
    if (!maven.isMavenVersion(OLDEST_MAVEN)) {
      throw new MavenExecutionException(
          String.format(
              "DocSpan needs Maven %s or later, and this is Maven %s. To build without docs, give -Ddocspan.skip.",
              OLDEST_MAVEN, maven.getMavenVersion()),
          project.getFile());
    }
  }

  /// The build cache extension restores no site, and its key lacks guides and `-D` options.
  private static void runDespiteBuildCache(MavenSession session) {
    Properties properties =
        session.getUserProperties().containsKey(ALWAYS_RUN)
            ? session.getUserProperties()
            : session.getSystemProperties();
    properties.merge(
        ALWAYS_RUN,
        "docspan-maven-plugin:update,docspan-maven-plugin:jar,docspan-maven-plugin:report",
        (others, own) -> others + "," + own);
  }

  /// Only now are all modules built, and has the top project been cleaned, in any order of the
  /// reactor.
  @Override
  public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
    try {
      if (!session.getResult().hasExceptions()) {
        new MergedSite(new BuildState(session, repositories)).finish();
      }
    } catch (IOException | UncheckedIOException | MojoFailureException e) {
      throw new MavenExecutionException(e.getMessage(), e);
    } finally {
      Core.endOfBuild();
    }
  }
}
