package dev.docspan.maven;

import dev.docspan.internal.api.Report;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Fails if a page or an anchor of an earlier release's javadoc jar leads nowhere in the module's
 * site. If previous names that release, the plugin binds this goal by itself.
 */
@Mojo(
    name = "check-urls",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckUrlsMojo extends DocSpanMojo {
  /// Called by Maven.
  public CheckUrlsMojo() {}

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    if (settings.pom.isParent()) {
      return;
    }
    String version =
        settings
            .configuration
            .value("previous")
            .orElseThrow(
                () ->
                    new MojoFailureException(
                        "Name the release whose URLs must keep working, as in -Ddocspan.previous=1.2.0"));
    Settings module = update(settings);
    if (!module.hasPages()) {
      return;
    }
    File jar = new Repositories(module).fetchDocs(version);
    if (jar != null) {
      Report report = module.state.core().checkUrls(jar, module.site());
      Output.check(
          report,
          message -> true,
          report.exitCode == 1
              ? "Some URLs of "
                  + module.name()
                  + " "
                  + version
                  + " lead nowhere; see the list above"
              : "DocSpan could not check the URLs; see the message above");
    } else if (anyModuleHas(module.build, version)) {
      Output.note(module.name() + " has no javadoc jar of " + version + ", and so no URLs to keep");
    } else {
      throw new MojoFailureException(
          String.format(
              "The javadoc jar of %s:%s:%s, which `previous` names, is in none of the project's repositories",
              project.getGroupId(), module.name(), version));
    }
  }

  private static boolean anyModuleHas(BuildState build, String version) {
    return build.modules().stream()
        .filter(Settings::isDocumented)
        .anyMatch(module -> new Repositories(module).fetchRelease("javadoc", version) != null);
  }
}
