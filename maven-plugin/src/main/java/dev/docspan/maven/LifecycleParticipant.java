package dev.docspan.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/// Binds the plugin's goals to their phases, and makes the site of all modules when the build ends.
@Named("docspan")
@Singleton
public final class LifecycleParticipant extends AbstractMavenLifecycleParticipant {
  /// Called by Maven.
  public LifecycleParticipant() {}

  @Override
  public void afterProjectsRead(MavenSession session) {
    for (MavenProject project : session.getProjects()) {
      Settings settings = new Settings(session, project);
      Plugin plugin = project.getPlugin(Settings.PLUGIN);
      if (plugin != null && !settings.isOn("skip") && !project.getPackaging().equals("pom")) {
        // Within a phase, goals run in the order of their plugins.
        project.getBuild().getPlugins().remove(plugin);
        project.getBuild().getPlugins().add(plugin);
        bind(plugin, "update", "compile");
        if (settings.isOn("examples")) {
          bind(plugin, "test", "test");
        }
        bind(plugin, "jar", "package");
      }
    }
  }

  private static void bind(Plugin plugin, String goal, String phase) {
    if (plugin.getExecutions().stream()
        .noneMatch(execution -> execution.getGoals().contains(goal))) {
      PluginExecution execution = new PluginExecution();
      execution.setId("docspan-" + goal);
      execution.setPhase(phase);
      execution.addGoal(goal);
      plugin.addExecution(execution);
    }
  }

  /// Only now are all modules built, and has the top project been cleaned, in any order of the
  /// reactor.
  @Override
  public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
    try {
      if (!session.getResult().hasExceptions()) {
        MergedSite.write(session);
      }
    } catch (IOException | UncheckedIOException | MojoFailureException e) {
      throw new MavenExecutionException(e.getMessage(), e);
    }
  }
}
