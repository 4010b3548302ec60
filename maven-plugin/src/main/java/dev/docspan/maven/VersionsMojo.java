package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Ties the sites of several releases together with a menu of versions. */
@Mojo(name = "versions", aggregator = true, threadSafe = true)
public final class VersionsMojo extends DocSpanMojo {
  /** The folder that has a site for each version, in a folder named for that version. */
  @Parameter(property = "docspan.versionsFolder")
  @Nullable PlexusConfiguration versionsFolder;

  /// Called by Maven.
  public VersionsMojo() {}

  @Override
  void run(Settings settings) throws IOException, MojoFailureException {
    Path sites =
        settings
            .configuration
            .value("versionsFolder")
            .map(settings.pom.base::resolve)
            .orElseThrow(
                () ->
                    new MojoFailureException(
                        "Name the folder that has the sites, as in -Ddocspan.versionsFolder=public"));
    Jdk jdk =
        Jdk.forCore(session, toolchains, 0)
            .orElseThrow(
                () ->
                    new MojoFailureException("DocSpan needs JDK " + Core.OLDEST_JDK + " or later"));
    Output.check(
        new Core(jdk.home, Collections.singletonList(CoreJar.file().toFile())).versions(sites),
        message -> true,
        "DocSpan could not tie the versions together; see the message above");
  }
}
