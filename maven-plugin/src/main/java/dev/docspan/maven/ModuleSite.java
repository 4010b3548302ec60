package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Setting;
import dev.docspan.maven.ModuleState.Fact;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/// Brings a module's site up to date after its compile, whether javac ran or not.
final class ModuleSite {
  private ModuleSite() {}

  /// It does nothing if it has run since the last compile, and no option has changed.
  ///
  /// @param withPages false for only the models and the lints
  static void update(Settings settings, ToolchainManager toolchains, boolean withPages)
      throws IOException, MojoFailureException {
    ModuleState module = settings.state;
    if (module.isCurrent(SiteOptions.ofModule(settings), withPages)) {
      return;
    }
    Sources.others(settings.pom).note(settings.name()).ifPresent(settings.build::noteOnce);
    if (isJoined(settings) || new SeparateBuild(settings).run(toolchains)) {
      updateStore(settings, withPages);
    } else {
      new Siblings(settings).deleteIndex();
    }
    module.setCurrent(SiteOptions.ofModule(settings), withPages);
  }

  /// At the end of a build, makes the pages of a compile that no goal of DocSpan has followed, such
  /// as that of the tests.
  static void catchUp(Settings module) throws IOException, MojoFailureException {
    if (module.state.awaitsUpdate() && !module.isSkipped() && isJoined(module)) {
      updateOutsideItsGoals(module, module.hasPagesAtCompile() || module.state.has(Fact.UPDATED));
    }
  }

  /// Makes the pages that `pages=package` has put off, for a goal that needs those of all modules.
  static void addPages(Settings module) throws IOException, MojoFailureException {
    if (module.state.has(Fact.LACKS_HEAP) && !module.state.has(Fact.CHECKED)) {
      throw new SmallHeapException();
    }
    if (module.state.has(Fact.CHECKED) && !module.state.has(Fact.UPDATED)) {
      updateOutsideItsGoals(module, true);
    }
  }

  private static void updateOutsideItsGoals(Settings module, boolean withPages)
      throws IOException, MojoFailureException {
    Settings settings = new Settings(module.build, module.state.withClassPath());
    updateStore(settings, withPages);
    settings.state.setCurrent(SiteOptions.ofModule(settings), withPages);
  }

  private static boolean isJoined(Settings settings) {
    ModuleState module = settings.state;
    return module.has(Fact.JOINED)
        && !module.obstacle().isPresent()
        && Core.hasStore(settings.site());
  }

  private static void updateStore(Settings settings, boolean withPages)
      throws IOException, MojoFailureException {
    ModuleState module = settings.state;
    boolean first = !module.has(Fact.CHECKED);
    boolean unseen =
        first
            && (!isJoined(settings)
                || !module.has(Fact.WARNINGS_SHOWN)
                || module.has(Fact.WARNINGS_MISSED));
    boolean idle = first && isWholeBuild(settings);
    // The first run tells which dependencies to link to. Pages without those would be in vain.
    boolean atOnce = withPages && DependencyLinks.areKnown(settings);
    Report used = run(settings, atOnce, age -> age == Report.Age.IDLE_PATTERN ? idle : unseen);
    if (withPages) {
      if (new DependencyLinks(settings).write(used) || !atOnce) {
        run(settings, true, age -> false);
      }
      if (!settings.dependencies().isEmpty()) {
        DependencySources.write(settings);
      }
    }
    new Siblings(settings).writeIndex(SiteOptions.ofModule(settings));
    module.add(Fact.CHECKED);
    if (withPages) {
      module.add(Fact.UPDATED);
    }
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
  private static Report run(Settings settings, boolean withPages, Predicate<Report.Age> shown)
      throws IOException, MojoFailureException {
    Core core = settings.state.core();
    List<Setting> options = SiteOptions.ofModule(settings);
    // Maven compiles the module again whenever its class path has changed.
    Report report =
        withPages
            ? core.update(settings.site(), options, settings.classPath(), false)
            : core.check(settings.site(), options, settings.classPath());
    Output.check(
        report,
        message -> message.age == Report.Age.NEW || shown.test(message.age),
        "The docs have a denied lint, or could not be brought up to date; see the messages above");
    return report;
  }
}
