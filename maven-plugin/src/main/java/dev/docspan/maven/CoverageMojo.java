package dev.docspan.maven;

import dev.docspan.internal.api.Report;
import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Prints how many of each package's items have docs, and fails the build if too few have. */
@Mojo(
    name = "coverage",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CoverageMojo extends DocSpanMojo {
  /** The percentage of a module's items that must have docs. */
  @Parameter(property = "docspan.minCoverage")
  @Nullable PlexusConfiguration minCoverage;

  /** Also lists the items that lack docs or an example. */
  @Parameter(property = "docspan.missing")
  @Nullable PlexusConfiguration missing;

  /// Called by Maven.
  public CoverageMojo() {}

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    Settings module = update(settings);
    if (module.state.has(ModuleState.Fact.UPDATED)) {
      String least = module.configuration.value("minCoverage").orElse("0");
      Report report =
          module.state.core().coverage(module.site(), least, module.configuration.isOn("missing"));
      Output.check(
          report,
          message -> true,
          report.exitCode == 1
              ? "Too few items of " + module.name() + " have docs; `minCoverage` is " + least
              : "DocSpan could not measure the coverage; see the message above");
    }
  }
}
