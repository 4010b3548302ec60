package dev.docspan.maven;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.maven.ModuleState.Fact;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;

/// The one site of all modules, in the project that Maven was started on.
final class MergedSite {
  private final BuildState build;
  private final Settings top;

  /// The modules that are to have a site. One that was not built this time has that of its last
  /// build.
  private final List<Settings> wanted;

  MergedSite(BuildState build) {
    List<Settings> all = build.modules();
    this.build = build;
    this.top =
        all.stream()
            .filter(module -> module.project.isExecutionRoot())
            .findFirst()
            .orElseGet(() -> new Settings(build, build.session.getTopLevelProject()));
    this.wanted =
        all.stream()
            .filter(Settings::isDocumented)
            .filter(
                module -> module.hasPlugin() || module.state.has(Fact.UPDATED) || !top.hasPlugin())
            .collect(toList());
  }

  /// Writes it and sums the build up, once in a session, and only if some module has a new site.
  void finish() throws IOException, MojoFailureException {
    try {
      if (build.needsDocs()
          || wanted.stream().noneMatch(module -> module.state.has(Fact.LACKS_HEAP))) {
        catchUpAndWrite();
      }
    } catch (SmallHeapException e) {
      if (build.needsDocs()) {
        throw e;
      }
      build.noteOnce(Report.WITHOUT_DOCS);
    }
  }

  private void catchUpAndWrite() throws IOException, MojoFailureException {
    for (Settings module : wanted) {
      ModuleSite.catchUp(module);
    }
    if (updated().isPresent() && build.set("steps").add("finish")) {
      Baselines.warnOfUnknown(wanted);
      DependencyLinks.noteUnlinked(build);
      write();
    }
  }

  private Optional<Settings> updated() {
    return wanted.stream().filter(module -> module.state.has(Fact.UPDATED)).findFirst();
  }

  /// Returns its folder, or nothing if this build has made no site of any module.
  Optional<Path> write() throws IOException, MojoFailureException {
    List<String> skipped =
        Arrays.asList(
            new JavadocPlugin(top.pom)
                .text("skippedModules", "maven.javadoc.skippedModules")
                .orElse("")
                .split("[,\\s]+", -1));
    List<Settings> modules =
        wanted.stream()
            .filter(module -> Core.hasStore(module.site()) && !skipped.contains(module.name()))
            .collect(toList());
    if (!updated().isPresent() || modules.isEmpty()) {
      return Optional.empty();
    }
    // Modules that share an `out` have made one site already.
    if (modules.stream().noneMatch(module -> module.site().equals(top.out()))) {
      merge(updated().get().state.core(), modules);
    }
    return Optional.of(top.out());
  }

  private void merge(Core core, List<Settings> modules) throws IOException, MojoFailureException {
    List<String> missing =
        wanted.stream()
            .filter(module -> module.hasPlugin() && !Core.hasStore(module.site()))
            .filter(module -> !build.session.getProjects().contains(module.project))
            .filter(module -> new File(module.project.getBuild().getSourceDirectory()).exists())
            .map(Settings::name)
            .collect(toList());
    Map<Boolean, List<Path>> sites =
        modules.stream()
            .collect(
                Collectors.partitioningBy(
                    module -> module.project.equals(top.project),
                    Collectors.mapping(Settings::site, toList())));
    Report report =
        core.merge(
            requireNonNull(sites.get(true)),
            requireNonNull(sites.get(false)),
            SiteOptions.ofMerged(top, top.hasPlugin() ? top : modules.get(0), modules),
            Collections.emptyList(),
            DependencySources.read(modules),
            build
                .session
                .getRepositorySession()
                .getLocalRepository()
                .getBasedir()
                .toPath()
                .resolve(".cache/docspan"));
    // A pattern may be meant for a module that is not in the site.
    boolean whole =
        missing.isEmpty()
            && wanted.stream().filter(module -> Core.hasStore(module.site())).count()
                == modules.size();
    Output.check(
        report,
        message ->
            (whole || message.age != Report.Age.IDLE_PATTERN)
                && build.set("said").add(message.text),
        "DocSpan could not make the site of all modules");
    build.noteOnce(
        String.format(
            "the site of %d %s is %s",
            modules.size(),
            modules.size() == 1 ? "module" : "modules",
            top.out().resolve("index.html")));
    if (!missing.isEmpty()) {
      build.warnOnce(
          "it lacks "
              + String.join(", ", missing)
              + ", which this build left out and which has no site from an earlier one");
    }
  }
}
