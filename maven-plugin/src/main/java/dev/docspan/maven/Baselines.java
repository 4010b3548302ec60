package dev.docspan.maven;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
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

  /// The settings, with a jar for each baseline that has only a version.
  static List<Setting> withJars(
      List<Setting> settings, MavenSession session, MavenProject project) {
    List<Setting> all = new ArrayList<>();
    List<String> versions = new ArrayList<>();
    for (Setting setting : settings) {
      if (setting.option() == Option.BASELINE && setting.path() == null) {
        versions.addAll(Arrays.asList(setting.value().split("\\s*,\\s*", -1)));
      } else {
        all.add(setting);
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
        all.add(
            new Setting(
                Option.BASELINE,
                version + ":" + (jar != null ? jar : repositories.localFile(release))));
      } else {
        BuildState.of(session)
            .noteOnce(
                "no repository has "
                    + release
                    + ", so that module is taken to be younger than this baseline");
      }
    }
    return all;
  }
}
