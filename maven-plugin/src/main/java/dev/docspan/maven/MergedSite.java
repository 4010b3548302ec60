package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/// The one site of all modules, in the project that Maven was started on.
final class MergedSite {
  private static final Logger LOG = LoggerFactory.getLogger(MergedSite.class);

  private MergedSite() {}

  /// Writes it, if this build has updated the site of some module below that project.
  static void write(MavenSession session) throws IOException, MojoFailureException {
    BuildState build = BuildState.of(session);
    Core core =
        session.getAllProjects().stream()
            .map(build::of)
            .filter(module -> module.updated)
            .map(module -> module.core)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    MavenProject started =
        session.getAllProjects().stream()
            .filter(MavenProject::isExecutionRoot)
            .findFirst()
            .orElse(session.getTopLevelProject());
    Settings top = new Settings(session, started);
    // A module that was not built this time has the site of its last build. The order is that of
    // their names, not of the reactor.
    List<Settings> wanted =
        session.getAllProjects().stream()
            .sorted(Comparator.comparing(MavenProject::getId))
            .map(project -> new Settings(session, project))
            .filter(
                module ->
                    !module.isOn("skip")
                        && !module.project.getPackaging().equals("pom")
                        && (module.hasPlugin()
                            || build.of(module.project).updated
                            || !top.hasPlugin()))
            .collect(Collectors.toList());
    List<Settings> modules =
        wanted.stream().filter(module -> Core.hasStore(module.site())).collect(Collectors.toList());
    // Modules that share an `out` have made one site already.
    if (core == null
        || modules.isEmpty()
        || modules.stream().anyMatch(module -> module.site().equals(top.out()))) {
      return;
    }
    Report report =
        core.merge(
            Collections.emptyList(),
            modules.stream().map(Settings::site).collect(Collectors.toList()),
            SiteOptions.ofMerged(top, top.hasPlugin() ? top : modules.get(0), modules),
            Collections.emptyList(),
            DependencySources.read(modules),
            session
                .getRepositorySession()
                .getLocalRepository()
                .getBasedir()
                .toPath()
                .resolve(".cache/docspan"));
    Output.check(report, message -> true, "DocSpan could not make the site of all modules");
    LOG.info(
        "[docspan] the site of {} {} is {}",
        modules.size(),
        modules.size() == 1 ? "module" : "modules",
        top.out().resolve("index.html"));
    List<String> missing =
        wanted.stream()
            .filter(
                module ->
                    module.hasPlugin()
                        && !modules.contains(module)
                        && !session.getProjects().contains(module.project)
                        && new File(module.project.getBuild().getSourceDirectory()).exists())
            .map(module -> module.project.getArtifactId())
            .collect(Collectors.toList());
    if (!missing.isEmpty()) {
      LOG.warn(
          "[docspan] it lacks {}, which this build left out and which has no site from an earlier one",
          String.join(", ", missing));
    }
  }
}
