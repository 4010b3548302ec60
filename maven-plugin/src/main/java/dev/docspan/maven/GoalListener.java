package dev.docspan.maven;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.RepositorySystem;

/// Adds DocSpan to each compile of a project that has the plugin, and stops a javadoc that it
/// replaces.
@Named("docspan")
@Singleton
public final class GoalListener implements MojoExecutionListener {
  private final Map<MojoExecution, DocumentedCompile> running = new ConcurrentHashMap<>();

  private final RepositorySystem repositories;

  /// Called by Maven.
  @Inject
  public GoalListener(RepositorySystem repositories) {
    this.repositories = repositories;
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    Plugin plugin = event.getExecution().getPlugin();
    if (plugin == null || event.getProject().getPlugin(Pom.DOCSPAN) == null) {
      return;
    }
    BuildState build = new BuildState(event.getSession(), repositories);
    if (plugin.getKey().equals(Pom.JAVADOC)) {
      JavadocReplacement.stop(
          new Settings(build, event.getProject()), event.getExecution(), event.getMojo());
    } else if (DocumentedCompile.isCompile(event.getExecution())) {
      DocumentedCompile compile =
          new DocumentedCompile(
              new Settings(build, event.getProject()), event.getExecution(), event.getMojo());
      compile.prepare();
      running.put(event.getExecution(), compile);
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    DocumentedCompile compile = running.remove(event.getExecution());
    if (compile != null) {
      compile.succeeded();
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {
    DocumentedCompile compile = running.remove(event.getExecution());
    if (compile != null) {
      compile.failed();
    }
  }
}
