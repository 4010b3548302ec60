package dev.docspan.maven;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;

/**
 * Packs the module's site as its javadoc jar, and attaches that. The plugin binds this goal by
 * itself.
 */
@Mojo(
    name = "jar",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class JarMojo extends DocSpanMojo {
  private final MavenProjectHelper artifacts;

  /// Called by Maven.
  @Inject
  public JarMojo(MavenProjectHelper artifacts) {
    this.artifacts = artifacts;
  }

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    // A parent gets the jar of all modules only in place of javadoc's `aggregate-jar`.
    if (settings.pom.isParent() && !Bindings.idOf("jar").equals(execution.getExecutionId())) {
      return;
    }
    Optional<Path> site = pages(settings);
    boolean isJava = "java".equals(project.getArtifact().getArtifactHandler().getLanguage());
    if (settings.state.has(ModuleState.Fact.NO_JDK) || (!site.isPresent() && !isJava)) {
      return;
    }
    if (!site.isPresent()
        && settings.state.has(ModuleState.Fact.UPDATED)
        && Setting.last(Option.HTML, settings.all()).orElse("").equals("off")) {
      settings.build.noteOnce("there is no javadoc jar, as `html` is off");
      return;
    }
    Optional<File> attached =
        project.getAttachedArtifacts().stream()
            .filter(artifact -> "javadoc".equals(artifact.getClassifier()))
            .map(Artifact::getFile)
            .filter(Objects::nonNull)
            .findFirst();
    boolean foreign = attached.isPresent() && !JavadocJar.isOwn(attached.get());
    // Another language's tool has more to show than a jar without pages.
    if (JavadocReplacement.isOn(settings)
        ? foreign && !site.isPresent()
        : foreign || runsJavadoc(settings)) {
      if (site.isPresent()) {
        settings.build.noteOnce(
            "this build makes a javadoc jar of its own, which DocSpan leaves as it is; set `replaceJavadoc` to true to get DocSpan's");
      }
      return;
    }
    File jar = new JavadocJar(settings).write(site).toFile();
    Output.note("the javadoc jar is " + jar + (site.isPresent() ? "" : ", and has no pages"));
    if (!attached.filter(jar::equals).isPresent()) {
      artifacts.attachArtifact(project, "javadoc", "javadoc", jar);
    }
  }

  private boolean runsJavadoc(Settings settings) {
    return session.getGoals().stream().anyMatch(goal -> goal.matches(".*javadoc.*:jar(@.*)?"))
        || new JavadocPlugin(settings.pom).running("jar").findAny().isPresent();
  }
}
