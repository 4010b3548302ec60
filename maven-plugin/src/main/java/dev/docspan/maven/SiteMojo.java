package dev.docspan.maven;

import java.io.IOException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the project and writes its docs to target/docspan. It needs no change to the POM. */
@Mojo(name = "site", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class SiteMojo extends DocSpanMojo {
  /// Called by Maven.
  public SiteMojo() {}

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    Settings module = update(settings);
    if (module.hasPages() && module.site().equals(module.out())) {
      Output.note("the site is " + module.site().resolve("index.html"));
    }
  }
}
