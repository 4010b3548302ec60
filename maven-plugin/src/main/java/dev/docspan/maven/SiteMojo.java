package dev.docspan.maven;

import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** Compiles the project and writes its docs to target/docspan. It needs no change to the POM. */
@Mojo(name = "site", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
public final class SiteMojo extends DocSpanMojo {
  private final RepositorySystem repositories;
  private final LifecycleExecutor lifecycle;
  private final BuildPluginManager plugins;
  private final MavenPluginManager mojos;

  /// Called by Maven.
  @Inject
  public SiteMojo(
      RepositorySystem repositories,
      LifecycleExecutor lifecycle,
      BuildPluginManager plugins,
      MavenPluginManager mojos) {
    this.repositories = repositories;
    this.lifecycle = lifecycle;
    this.plugins = plugins;
    this.mojos = mojos;
  }

  @Override
  void run(Settings settings, BuildState build)
      throws IOException,
          DependencyResolutionRequiredException,
          MojoExecutionException,
          MojoFailureException {
    if (!build.of(project).updated && !settings.isOn("skip")) {
      compileAgain();
      ModuleSite.update(settings, session, repositories);
    }
    if (build.of(project).updated && settings.site().equals(settings.out())) {
      getLog().info("[docspan] the site is " + settings.site().resolve("index.html"));
    }
    // Where the POM has the plugin as an extension, that does it when the build ends.
    boolean extended =
        session.getProjects().stream()
            .map(module -> module.getPlugin(Settings.PLUGIN))
            .anyMatch(plugin -> plugin != null && plugin.isExtensions());
    if (build.finishedSites.incrementAndGet() == session.getProjects().size() && !extended) {
      MergedSite.write(session);
    }
  }

  /// Only an extension can join the compiles that Maven runs, so this runs those that DocSpan has
  /// not seen once more.
  private void compileAgain() throws MojoExecutionException, MojoFailureException {
    MavenProject compiled = project.getExecutionProject();
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    session.setCurrentProject(compiled);
    try {
      for (MojoExecution execution :
          lifecycle.calculateExecutionPlan(session, "process-classes").getMojoExecutions()) {
        if (DocumentedCompile.isCompile(execution)) {
          Thread.currentThread()
              .setContextClassLoader(
                  plugins.getPluginRealm(
                      session, execution.getMojoDescriptor().getPluginDescriptor()));
          org.apache.maven.plugin.Mojo compiler =
              mojos.getConfiguredMojo(org.apache.maven.plugin.Mojo.class, session, execution);
          DocumentedCompile compile = new DocumentedCompile(session, compiled, execution, compiler);
          if (compile.prepare()) {
            compiler.execute();
          }
          compile.succeeded();
          mojos.releaseMojo(compiler, execution);
        }
      }
    } catch (MojoExecutionException | MojoFailureException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      // Planning and configuring have a dozen kinds of failure, which all mean the same here.
      throw new MojoExecutionException(
          "DocSpan could not run the compiler plugin: " + e.getMessage(), e);
    } finally {
      session.setCurrentProject(project);
      Thread.currentThread().setContextClassLoader(own);
    }
  }
}
