package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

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

  /** Also tests the blocks of code in pre elements. */
  @Parameter(property = "docspan.pre")
  @Nullable PlexusConfiguration pre;

  /** The time limit for each example, in seconds. */
  @Parameter(property = "docspan.timeout")
  @Nullable PlexusConfiguration timeout;

  /** Arguments for the JVM that runs the examples, such as -Xmx1g. */
  @Parameter(property = "docspan.jvmOptions")
  @Nullable PlexusConfiguration jvmOptions;

  /// Called by Maven.
  public TestMojo() {}

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    Configuration configuration = settings.configuration;
    if (Bindings.idOf("test").equals(execution.getExecutionId())
        && !configuration.isOn("examples")) {
      return;
    }
    if (skipTests || skipTestCompile) {
      Output.note("the examples are skipped");
      return;
    }
    updateDaily(settings);
    // The examples must not count as passed if there are no models.
    Settings module = update(settings, false);
    if (!module.state.has(ModuleState.Fact.CHECKED)) {
      return;
    }
    // Build servers look for Surefire's reports.
    Path report = module.pom.target().resolve("surefire-reports/TEST-docspan-examples.xml");
    Report result =
        module
            .state
            .core()
            .test(
                module.site(),
                classPath(),
                report,
                Core.testArguments(
                    configuration.isOn("pre"),
                    configuration.value("timeout").orElse(null),
                    configuration.values("jvmOptions").stream()
                        .flatMap(text -> Configuration.words(text).stream())
                        .collect(toList())),
                null);
    Output.log(result, message -> true);
    if (result.lacksHeap) {
      throw new SmallHeapException();
    }
    if (result.exitCode != 0 && !(testFailureIgnore && result.exitCode == 1)) {
      throw new MojoFailureException(
          result.exitCode == 1
              ? "There are failed examples; see " + report
              : "DocSpan could not run the examples; see the message above");
    }
  }

  private List<File> classPath() throws IOException {
    try {
      return project.getTestClasspathElements().stream().map(File::new).collect(toList());
    } catch (DependencyResolutionRequiredException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
