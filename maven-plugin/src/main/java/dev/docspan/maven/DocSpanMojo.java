package dev.docspan.maven;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/// What the goals share. The parameters are declared for Maven's help and checks. [Configuration]
/// reads them from the project, as the compile needs them before any of these goals is configured.
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class DocSpanMojo extends OptionParameters {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  /** Puts dependencies into the site: true for the direct ones, and patterns such as org.acme:*. */
  @Parameter(property = "docspan.dependencies")
  @Nullable PlexusConfiguration dependencies;

  /** Leaves this module out. In an execution, it skips only the goals of that execution. */
  @Parameter(property = "docspan.skip")
  @Nullable PlexusConfiguration skip;

  /** Runs the examples of the comments with the project's tests. */
  @Parameter(property = "docspan.examples")
  @Nullable PlexusConfiguration examples;

  /**
   * Stops maven-javadoc-plugin, whoever has set it up, so that DocSpan's site is the javadoc jar.
   */
  @Parameter(property = "docspan.replaceJavadoc")
  @Nullable PlexusConfiguration replaceJavadoc;

  /** The release whose published URLs must keep working. The verify phase then checks them. */
  @Parameter(property = "docspan.previous")
  @Nullable PlexusConfiguration previous;

  /**
   * When pages are written: at each compile, or with package only for the javadoc jar and for goals
   * such as site.
   */
  @Parameter(property = "docspan.pages")
  @Nullable PlexusConfiguration pages;

  @Inject RepositorySystem repositories;
  @Inject ToolchainManager toolchains;
  @Inject LifecycleExecutor lifecycle;
  @Inject BuildPluginManager plugins;
  @Inject MavenPluginManager mojos;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      Settings settings = settings();
      if (!settings.isSkipped() && !isExecutionSkipped(settings.pom)) {
        run(settings);
      } else if (execution.getLifecyclePhase() == null) {
        // The modules that depend on this one need its classes.
        compiles().ofModule(settings, execution);
      }
      finishWithoutExtension(settings.build);
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
      throw new MojoExecutionException("DocSpan failed: " + cause.getMessage(), e);
    }
  }

  abstract void run(Settings settings)
      throws IOException, MojoExecutionException, MojoFailureException;

  final Settings settings() {
    return new Settings(new BuildState(session, repositories), project);
  }

  private boolean isExecutionSkipped(Pom pom) {
    return !pom.given(Option.PREFIX + "skip").isPresent()
        && pom.isTrue(execution.getConfiguration(), "skip");
  }

  private Compiles compiles() {
    return new Compiles(session, lifecycle, plugins, mojos);
  }

  /// Brings the module's site up to date, after a compile if the session has had none. Returns the
  /// module as that compile saw it.
  final Settings update(Settings settings)
      throws IOException, MojoExecutionException, MojoFailureException {
    settings.build.needDocs();
    return update(settings, true);
  }

  /// The same for a step of the daily build, which makes pages only if `pages` says so, and goes on
  /// without docs if the heap is too small.
  final void updateDaily(Settings settings)
      throws IOException, MojoExecutionException, MojoFailureException {
    try {
      if (!settings.state.has(ModuleState.Fact.LACKS_HEAP)) {
        update(settings, settings.hasPagesAtCompile());
      }
    } catch (SmallHeapException e) {
      settings.state.add(ModuleState.Fact.LACKS_HEAP);
      settings.build.noteOnce(Report.WITHOUT_DOCS);
    }
  }

  /// @param withPages false for only the models and the lints
  final Settings update(Settings settings, boolean withPages)
      throws IOException, MojoExecutionException, MojoFailureException {
    compiles().ofModule(settings, execution);
    MavenProject compiled = settings.state.compiled();
    compiled.setArtifacts(project.getArtifacts());
    Settings module = new Settings(settings.build, compiled);
    if (!module.pom.isParent()) {
      ModuleSite.update(module, toolchains, withPages);
    }
    return module;
  }

  /// The current pages that stand for the project: a module's own, or those of all modules in the
  /// project that Maven was started on.
  final Optional<Path> pages(Settings settings)
      throws IOException, MojoExecutionException, MojoFailureException {
    if (!settings.pom.isParent()) {
      return Optional.of(update(settings)).filter(Settings::hasPages).map(Settings::site);
    }
    if (!isTop()) {
      return Optional.empty();
    }
    settings.build.needDocs();
    compiles().ofAll(settings.build, execution);
    for (Settings module : settings.build.modules()) {
      ModuleSite.addPages(module);
    }
    return new MergedSite(settings.build).write();
  }

  /// Whether Maven was started on this project, and it has modules.
  final boolean isTop() {
    return project.isExecutionRoot() && session.getProjects().size() > 1;
  }

  /// Where the POM has the plugin as an extension, that sums the build up when it ends.
  private void finishWithoutExtension(BuildState build) throws IOException, MojoFailureException {
    Set<String> finished = build.set("finished");
    finished.add(project.getId());
    if (finished.size() == session.getProjects().size()
        && session.getProjects().stream().noneMatch(Pom::hasExtension)) {
      try {
        new MergedSite(build).finish();
      } finally {
        Core.endOfBuild();
      }
    }
  }
}
