package dev.docspan.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/// Turns the versions that the `baseline` option names into the jars of a module's releases.
final class Baselines {
  private Baselines() {}

  /// The option's values as the core takes them.
  static List<String> of(List<String> values, MavenSession session, MavenProject project) {
    List<String> baselines = new ArrayList<>();
    List<String> versions = new ArrayList<>();
    for (String value : values) {
      int colon = value.indexOf(':');
      if (colon < 0) {
        versions.addAll(Arrays.asList(value.split("\\s*[,;]\\s*", -1)));
      } else {
        baselines.add(
            value.substring(0, colon + 1)
                + Settings.slashed(
                    project.getBasedir().toPath().resolve(value.substring(colon + 1))));
      }
    }
    versions.removeIf(version -> version.isEmpty() || project.getPackaging().equals("pom"));
    versions.sort(Comparator.comparing(ComparableVersion::new));
    // A module may be younger than the first of its parent's baselines.
    boolean released = project.getParent() == null;
    for (String version : versions) {
      Repositories repositories = new Repositories(session, project);
      Artifact release =
          new DefaultArtifact(project.getGroupId(), project.getArtifactId(), "jar", version);
      File jar = repositories.fetch(release);
      released |= jar != null;
      if (released) {
        // The core says that a jar is missing.
        baselines.add(
            version
                + ":"
                + Settings.slashed((jar != null ? jar : repositories.localFile(release)).toPath()));
      } else {
        BuildState.of(session)
            .noteOnce(
                "no repository has "
                    + release
                    + ", so that module is taken to be younger than this baseline");
      }
    }
    return baselines;
  }
}
