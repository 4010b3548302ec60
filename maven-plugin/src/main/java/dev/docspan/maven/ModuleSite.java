package dev.docspan.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
    if (core == null || !Files.exists(settings.site().resolve(".docspan/format"))) {
      return;
    }
    String classPath =
        "--class-path="
            + String.join(
                File.pathSeparator,
                settings.project.getCompileClasspathElements().stream()
                    .filter(
                        entry -> !entry.equals(settings.project.getBuild().getOutputDirectory()))
                    .collect(Collectors.toList()));
    update(core, settings, classPath, !module.warningsShown || module.warningsMissed);
    Core.Result used =
        core.run(
            settings.work(),
            Arrays.asList("used-dependencies", classPath, settings.site().toString()));
    Output.check(used, false, "DocSpan could not read the site");
    if (new DependencyLinks(repositories, session, settings).write(used.lines)) {
      update(core, settings, classPath, false);
    }
    if (!settings.dependencies().isEmpty()) {
      DependencySources.write(settings, session);
    }
    module.updated = true;
  }

  private static void update(Core core, Settings settings, String classPath, boolean showWarnings)
      throws IOException, MojoFailureException {
    List<Path> files = OptionFiles.ofModule(settings);
    files.addAll(DependencyLinks.lastFile(settings));
    Output.check(
        core.run(
            settings.work(),
            OptionFiles.command(
                files, "update", settings.site().toString(), "--defaults", classPath)),
        showWarnings,
        "The docs have a denied lint, or could not be brought up to date; see the messages above");
  }
}
