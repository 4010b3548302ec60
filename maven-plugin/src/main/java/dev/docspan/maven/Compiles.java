package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import dev.docspan.maven.ModuleState.Fact;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/// Runs the compiles that a goal needs, and that this session has not run with DocSpan.
///
/// The goals do not declare a forked lifecycle, as Maven would then run it even after a compile.
final class Compiles {
  private static final String PHASE = "process-classes";

  private final MavenSession session;
  private final LifecycleExecutor lifecycle;
  private final BuildPluginManager plugins;
  private final MavenPluginManager mojos;

  Compiles(
      MavenSession session,
      LifecycleExecutor lifecycle,
      BuildPluginManager plugins,
      MavenPluginManager mojos) {
    this.session = session;
    this.lifecycle = lifecycle;
    this.plugins = plugins;
    this.mojos = mojos;
  }

  /// Sees to it that the module has been compiled. Within a lifecycle it has not if the build cache
  /// has restored it, or if the plugin is no extension.
  void ofModule(Settings settings, MojoExecution goal)
      throws MojoExecutionException, MojoFailureException {
    if (settings.pom.isParent() || settings.state.has(Fact.COMPILED)) {
      return;
    }
    run(
        () -> {
          boolean bound = goal.getLifecyclePhase() != null;
          if ((bound && planned("compile").isEmpty()) || !settings.state.add(Fact.FORKED)) {
            return;
          }
          boolean fork = !bound || Pom.hasExtension(settings.project);
          if (fork) {
            fork(goal, false);
          }
          if (!settings.state.has(Fact.COMPILED) && !settings.isSkipped()) {
            MavenProject project = settings.project;
            again(settings, fork ? project.getExecutionProject() : project);
          }
        });
  }

  /// The same for all modules, whose own `update` then makes their sites.
  void ofAll(BuildState build, MojoExecution goal)
      throws MojoExecutionException, MojoFailureException {
    if (session.getProjects().stream()
        .map(project -> new Settings(build, project))
        .anyMatch(
            module ->
                module.hasPlugin() && module.isDocumented() && !module.state.has(Fact.COMPILED))) {
      run(() -> fork(goal, true));
    }
  }

  private void fork(MojoExecution goal, boolean allModules) throws Exception {
    MojoDescriptor forking = goal.getMojoDescriptor().clone();
    forking.setExecutePhase(PHASE);
    forking.setAggregator(allModules);
    MojoExecution execution = new MojoExecution(forking, goal.getExecutionId(), goal.getSource());
    execution.setLifecyclePhase(goal.getLifecyclePhase());
    lifecycle.calculateForkedExecutions(execution, session);
    // The compiler plugin warns if the build cache has already given the project its jar.
    MavenProject project = session.getCurrentProject();
    Artifact artifact = project.getArtifact();
    project.setArtifact(ArtifactUtils.copyArtifact(artifact));
    project.getArtifact().setFile(null);
    try {
      lifecycle.executeForkedExecutions(execution, session);
    } finally {
      project.setArtifact(artifact);
    }
  }

  private List<MojoExecution> planned(String phase) throws Exception {
    return lifecycle.calculateExecutionPlan(session, phase).getMojoExecutions().stream()
        .filter(DocumentedCompile::isCompile)
        .collect(toList());
  }

  /// Only an extension can join the compiles that Maven runs, so this runs them once more.
  private void again(Settings settings, MavenProject compiled) throws Exception {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    compiled.setArtifacts(settings.project.getArtifacts());
    session.setCurrentProject(compiled);
    try {
      for (MojoExecution execution : planned(PHASE)) {
        Settings module = new Settings(settings.build, compiled);
        if (!execution.getVersion().startsWith("3.")) {
          // Such a goal is of another type, and DocSpan only has to learn that it cannot join it.
          new DocumentedCompile(module, execution, execution).prepare();
          continue;
        }
        Thread.currentThread()
            .setContextClassLoader(
                plugins.getPluginRealm(
                    session, execution.getMojoDescriptor().getPluginDescriptor()));
        org.apache.maven.plugin.Mojo compiler =
            mojos.getConfiguredMojo(org.apache.maven.plugin.Mojo.class, session, execution);
        DocumentedCompile compile = new DocumentedCompile(module, execution, compiler);
        if (compile.prepare()) {
          compiler.execute();
        }
        compile.succeeded();
        mojos.releaseMojo(compiler, execution);
      }
    } finally {
      session.setCurrentProject(settings.project);
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  private interface Step {
    void run() throws Exception;
  }

  private static void run(Step step) throws MojoExecutionException, MojoFailureException {
    try {
      step.run();
    } catch (MojoExecutionException | MojoFailureException | RuntimeException e) {
      throw e;
    } catch (LifecycleExecutionException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (Exception e) {
      // Planning and configuring have a dozen kinds of failure, which all mean the same here.
      throw new MojoExecutionException("DocSpan could not run the compile: " + e.getMessage(), e);
    }
  }
}
