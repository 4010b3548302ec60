package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.eclipse.aether.RepositorySystem;

/// Brings a module's site up to date after its compile, whether javac ran or not.
final class ModuleSite {
  private ModuleSite() {}

  static void update(Settings settings, MavenSession session, RepositorySystem repositories)
      throws IOException, DependencyResolutionRequiredException, MojoFailureException {
    BuildState.Module module = BuildState.of(session).of(settings.project);
    Core core = module.core;
    if (core == null || !Core.hasStore(settings.site())) {
      return;
    }
    Report used = update(core, settings, !module.warningsShown || module.warningsMissed);
    if (new DependencyLinks(repositories, session, settings).write(used)) {
      update(core, settings, false);
    }
    if (!settings.dependencies().isEmpty()) {
      DependencySources.write(settings, session);
    }
    module.updated = true;
  }

  private static Report update(Core core, Settings settings, boolean showAll)
      throws IOException, DependencyResolutionRequiredException, MojoFailureException {
    List<File> classPath =
        settings.project.getCompileClasspathElements().stream()
            .filter(entry -> !entry.equals(settings.project.getBuild().getOutputDirectory()))
            .map(File::new)
            .collect(Collectors.toList());
    // Maven compiles the module again whenever its class path has changed.
    Report report = core.update(settings.site(), SiteOptions.ofModule(settings), classPath, false);
    Output.check(
        report,
        message -> showAll || message.age == Report.Age.NEW,
        "The docs have a denied lint, or could not be brought up to date; see the messages above");
    return report;
  }
}
