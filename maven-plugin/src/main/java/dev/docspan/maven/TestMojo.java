package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.stream.Collectors;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Compiles and runs the examples of the module's comments and guides. With examples set to true,
 * the plugin binds this goal by itself.
 */
@Mojo(
    name = "test",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestMojo extends DocSpanMojo {
  /** Skips the examples, with all other tests. */
  @Parameter(property = "skipTests")
  boolean skipTests;

  /** Skips the examples, with all other tests and their compile. */
  @Parameter(property = "maven.test.skip")
  boolean skipTestCompile;

  /** Lets the build go on if an example fails. */
  @Parameter(property = "maven.test.failure.ignore")
  boolean testFailureIgnore;

  /// Called by Maven.
  public TestMojo() {}

  @Override
  void run(Settings settings, BuildState build)
      throws IOException, DependencyResolutionRequiredException, MojoFailureException {
    Core core = build.of(project).core;
    if (skipTests || skipTestCompile || settings.isOn("skip")) {
      getLog().info("[docspan] the examples are skipped");
      return;
    }
    if (core == null || !build.of(project).updated) {
      getLog()
          .info(
              "[docspan] no example is run, as this build has made no site of the module; run `compile` before this goal");
      return;
    }
    // Build servers look for Surefire's reports.
    Path report =
        Paths.get(
            project.getBuild().getDirectory(), "surefire-reports", "TEST-docspan-examples.xml");
    Report result =
        core.test(
            settings.site(),
            project.getTestClasspathElements().stream().map(File::new).collect(Collectors.toList()),
            report,
            Collections.emptyList(),
            null);
    Output.log(result, message -> true);
    if (result.exitCode != 0 && !(testFailureIgnore && result.exitCode == 1)) {
      throw new MojoFailureException("There are failed examples; see " + report);
    }
  }
}
