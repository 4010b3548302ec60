package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.maven.ModuleState.Fact;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/// Brings a module's site up to date after its compile, whether javac ran or not.
final class ModuleSite {
  private ModuleSite() {}

  /// It does nothing if it has run since the last compile, and no option has changed.
  static void update(Settings settings, ToolchainManager toolchains)
      throws IOException, MojoFailureException {
    ModuleState module = settings.state;
    if (module.isCurrent(SiteOptions.ofModule(settings))) {
      return;
    }
    Sources.others(settings.pom).note(settings.name()).ifPresent(settings.build::noteOnce);
    boolean joined =
        module.has(Fact.JOINED) && !module.obstacle().isPresent() && Core.hasStore(settings.site());
    if (joined || new SeparateBuild(settings).run(toolchains)) {
      boolean first = !module.has(Fact.UPDATED);
      boolean unseen =
          first
              && (!joined || !module.has(Fact.WARNINGS_SHOWN) || module.has(Fact.WARNINGS_MISSED));
      boolean idle = first && isWholeBuild(settings);
      Report used = update(settings, age -> age == Report.Age.IDLE_PATTERN ? idle : unseen);
      if (new DependencyLinks(settings).write(used)) {
        update(settings, age -> false);
      }
      if (!settings.dependencies().isEmpty()) {
        DependencySources.write(settings);
      }
      new Siblings(settings).writeIndex(SiteOptions.ofModule(settings));
      module.add(Fact.UPDATED);
    } else {
      new Siblings(settings).deleteIndex();
    }
    module.setCurrent(SiteOptions.ofModule(settings));
  }

  /// Otherwise a pattern that matches nothing here may be meant for another module, and it is left
  /// to the merge to name those that match nowhere.
  private static boolean isWholeBuild(Settings settings) {
    MavenProject parent = settings.project.getParent();
    return settings.build.projects().size() == 1
        && settings.dependencies().isEmpty()
        && (parent == null || parent.getModules().isEmpty());
  }

  /// @param shown the messages to show besides the new ones
  private static Report update(Settings settings, Predicate<Report.Age> shown)
      throws IOException, MojoFailureException {
    // Maven compiles the module again whenever its class path has changed.
    Report report =
        settings
            .state
            .core()
            .update(settings.site(), SiteOptions.ofModule(settings), settings.classPath(), false);
    Output.check(
        report,
        message -> message.age == Report.Age.NEW || shown.test(message.age),
        "The docs have a denied lint, or could not be brought up to date; see the messages above");
    return report;
  }
}
