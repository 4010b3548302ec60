package dev.docspan.gradle;

import java.io.File;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;

/// Gets the javadoc jars of libraries, which are named by their coordinates.
public interface JavadocJars {
  /// Those that were found.
  ///
  /// @param mayLackSome whether a repository could not be asked
  record Found(Map<String, File> jars, boolean mayLackSome) implements JavadocJars, Serializable {
    @Override
    public Found fetch(Collection<String> libraries) {
      return this;
    }
  }

  /// The result has at least those of these that are to be had.
  Found fetch(Collection<String> libraries);

  /// Asks the project's repositories. It asks by classifier, since the Gradle metadata of many
  /// libraries has no variant for docs.
  static JavadocJars of(Project project) {
    return libraries -> {
      Configuration wanted =
          project.getConfigurations().detachedConfiguration().setTransitive(false);
      libraries.forEach(
          name ->
              wanted
                  .getDependencies()
                  .add(project.getDependencies().create(name + ":javadoc@jar")));
      ArtifactCollection found = LibraryDocs.releasesIn(wanted);
      Map<String, File> jars = new HashMap<>();
      found
          .getArtifacts()
          .forEach(
              jar ->
                  jars.put(
                      LibraryDocs.coordinates(
                          (ModuleComponentIdentifier) jar.getId().getComponentIdentifier()),
                      jar.getFile()));
      return new Found(jars, !found.getFailures().stream().allMatch(OwnReleases::isNotFound));
    };
  }
}
