package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.inject.Inject;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProjectHelper;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Packs the module's site as its javadoc jar, and attaches that. The plugin binds this goal by
 * itself.
 */
@Mojo(name = "jar", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class JarMojo extends DocSpanMojo {
  // The same for every entry, so that the same site gives the same jar.
  private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private final MavenProjectHelper artifacts;

  /// Called by Maven.
  @Inject
  public JarMojo(MavenProjectHelper artifacts) {
    this.artifacts = artifacts;
  }

  @Override
  void run(Settings settings, BuildState build) throws IOException {
    Path site = settings.site();
    // A site that this build has not updated may be from long ago.
    if (!build.of(project).updated || !Files.exists(site.resolve("index.html"))) {
      getLog()
          .info("[docspan] there is no javadoc jar, as this build has made no site of the module");
    } else if (buildsOwnJavadocJar()) {
      build.noteOnce(
          "this build makes a javadoc jar of its own, which DocSpan leaves as it is; remove that execution to get DocSpan's");
    } else {
      Path jar =
          Paths.get(
              project.getBuild().getDirectory(),
              project.getBuild().getFinalName() + "-javadoc.jar");
      pack(site, jar);
      getLog().info("[docspan] the javadoc jar is " + jar);
      artifacts.attachArtifact(project, "javadoc", "javadoc", jar.toFile());
    }
  }

  private boolean buildsOwnJavadocJar() {
    Plugin javadoc = project.getPlugin("org.apache.maven.plugins:maven-javadoc-plugin");
    boolean skipped =
        Boolean.parseBoolean(
            session
                .getUserProperties()
                .getProperty(
                    "maven.javadoc.skip",
                    project.getProperties().getProperty("maven.javadoc.skip")));
    return project.getAttachedArtifacts().stream()
            .anyMatch(artifact -> "javadoc".equals(artifact.getClassifier()))
        || session.getGoals().stream().anyMatch(goal -> goal.matches(".*javadoc.*:jar"))
        || (javadoc != null
            && !skipped
            && javadoc.getExecutions().stream().anyMatch(JarMojo::makesJar));
  }

  private static boolean makesJar(PluginExecution execution) {
    Xpp3Dom configuration = (Xpp3Dom) execution.getConfiguration();
    Xpp3Dom skip = configuration == null ? null : configuration.getChild("skip");
    return execution.getGoals().contains("jar")
        && !"none".equals(execution.getPhase())
        && (skip == null || !Boolean.parseBoolean(skip.getValue()));
  }

  private static void pack(Path site, Path jar) throws IOException {
    try (Stream<Path> files = Files.walk(site.toRealPath());
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(entry(JarFile.MANIFEST_NAME));
      out.write("Manifest-Version: 1.0\r\n\r\n".getBytes(UTF_8));
      Path root = site.toRealPath();
      for (String name :
          files
              .filter(Files::isRegularFile)
              .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
              .filter(name -> !name.startsWith("."))
              .sorted()
              .collect(Collectors.toList())) {
        out.putNextEntry(entry(name));
        Files.copy(root.resolve(name), out);
      }
    }
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    return entry;
  }
}
