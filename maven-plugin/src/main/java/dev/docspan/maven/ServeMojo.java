package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.ServerProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/** Serves the docs on this machine until Maven is stopped, and follows each edit. */
@Mojo(name = "serve", aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ServeMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
  PluginDescriptor plugin;

  /** The port; 0 picks a free one. */
  @Parameter(property = "docspan.port")
  @Nullable String port;

  /** Starts the browser. */
  @Parameter(property = "docspan.open")
  boolean open;

  @Inject RepositorySystem repositories;
  @Inject ToolchainManager toolchains;

  /// Called by Maven.
  public ServeMojo() {}

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    try {
      Jdk jdk =
          Jdk.forCore(session, toolchains, 0)
              .orElseThrow(
                  () ->
                      new MojoFailureException(
                          "DocSpan needs a JDK "
                              + Core.OLDEST_JDK
                              + " or later; run Maven on one, or add one as a toolchain"));
      ServerProcess server =
          new ServerProcess(
              jdk.home, program(), session.getTopLevelProject().getBasedir(), maven());
      server.mavenExtension(
          plugin.getArtifacts().stream()
              .filter(jar -> jar.getArtifactId().matches("docspan-(maven-plugin|build-api)"))
              .map(jar -> jar.getFile())
              .collect(Collectors.toList()));
      if (server.run(port, open, session.isOffline(), getLog()::info) != 0) {
        throw new MojoFailureException("DocSpan could not serve the docs; see the message above");
      }
    } catch (IOException e) {
      throw new MojoExecutionException("DocSpan failed: " + e.getMessage(), e);
    }
  }

  /// The jars of the server. They are fetched only now, as no other goal needs them, and without
  /// the libraries that only the other commands use.
  private List<File> program() throws IOException {
    RepositorySystemSession fetching = session.getRepositorySession();
    List<RemoteRepository> from = session.getTopLevelProject().getRemotePluginRepositories();
    Artifact lookup = new DefaultArtifact("dev.docspan:docspan-lookup:" + plugin.getVersion());
    try {
      List<ArtifactRequest> requests = new ArrayList<>();
      requests.add(new ArtifactRequest(lookup, from, "plugin"));
      repositories
          .readArtifactDescriptor(fetching, new ArtifactDescriptorRequest(lookup, from, "plugin"))
          .getDependencies()
          .stream()
          .filter(needed -> needed.getArtifact().getArtifactId().matches("docspan|asm"))
          .forEach(
              needed -> requests.add(new ArtifactRequest(needed.getArtifact(), from, "plugin")));
      return repositories.resolveArtifacts(fetching, requests).stream()
          .map(result -> result.getArtifact().getFile())
          .collect(Collectors.toList());
    } catch (ArtifactDescriptorException | ArtifactResolutionException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /// What starts this Maven again as it was started now. The server does so when a POM changes.
  private List<String> maven() {
    MavenExecutionRequest request = session.getRequest();
    List<String> command = new ArrayList<>();
    command.add(
        Paths.get(
                session.getSystemProperties().getProperty("maven.home"),
                "bin",
                File.separatorChar == '\\' ? "mvn.cmd" : "mvn")
            .toString());
    command.add("--file=" + session.getTopLevelProject().getFile());
    command.add(
        "-Dmaven.repo.local=" + session.getRepositorySession().getLocalRepository().getBasedir());
    File settings = request.getUserSettingsFile();
    if (settings != null && settings.isFile()) {
      command.add("--settings=" + settings.getAbsolutePath());
    }
    request.getActiveProfiles().forEach(profile -> command.add("-P" + profile));
    request.getInactiveProfiles().forEach(profile -> command.add("-P!" + profile));
    new TreeMap<>(session.getUserProperties())
        .forEach(
            (name, value) -> {
              if (!name.toString().matches("docspan\\.(port|open)")) {
                command.add("-D" + name + "=" + value);
              }
            });
    return command;
  }
}
