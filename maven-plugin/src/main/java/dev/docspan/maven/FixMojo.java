package dev.docspan.maven;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Compiles the project, and makes the replacements in its comments that the warnings offer. */
@Mojo(name = "fix", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class FixMojo extends DocSpanMojo {
  /** Prints the changes as a diff, and changes no file. */
  @Parameter(property = "docspan.dryRun")
  @Nullable PlexusConfiguration dryRun;

  /// Called by Maven.
  public FixMojo() {}

  /// Whether the session compiles only for this goal, so that no warning may stop it.
  static boolean isOnlyGoal(MavenSession session) {
    Predicate<String> fix = goal -> goal.matches(".*docspan.*:fix(@.*)?");
    return session.getGoals().stream().anyMatch(fix)
        && session.getGoals().stream().allMatch(fix.or("clean"::equals));
  }

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    Settings module = update(settings);
    if (module.state.has(ModuleState.Fact.UPDATED)) {
      Output.check(
          module.state.core().fix(module.site(), module.configuration.isOn("dryRun")),
          message -> true,
          "DocSpan could not mend all files of " + module.name() + "; see the messages above");
    }
  }
}
