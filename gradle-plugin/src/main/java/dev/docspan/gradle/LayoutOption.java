package dev.docspan.gradle;

import java.io.File;
import org.gradle.api.SupportsKotlinAssignmentOverloading;
import org.gradle.api.file.Directory;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;

/// The option `layout`. In the `docspan` block that name hides the project's own `layout`, so this
/// stands in for that too, as in `out = layout.buildDirectory.dir("site")`.
@SupportsKotlinAssignmentOverloading
public final class LayoutOption {
  final Property<String> value;
  private final ProjectLayout project;

  LayoutOption(Property<String> value, ProjectLayout project) {
    this.value = value;
    this.project = project;
  }

  /// Chooses `modules` or `flat`, by a text or a provider of one.
  public void set(Object layout) {
    if (layout instanceof Provider<?> provider) {
      value.set(provider.map(Object::toString));
    } else {
      value.set(layout.toString());
    }
  }

  /// What Kotlin calls for `layout = "flat"`.
  public void assign(Object layout) {
    set(layout);
  }

  /// That of the project.
  public DirectoryProperty getBuildDirectory() {
    return project.getBuildDirectory();
  }

  /// That of the project.
  public Directory getProjectDirectory() {
    return project.getProjectDirectory();
  }

  /// That of the project, from Gradle 8.13 on.
  public Directory getSettingsDirectory() {
    return project.getSettingsDirectory();
  }

  /// As [ProjectLayout#dir].
  public Provider<Directory> dir(Provider<File> folder) {
    return project.dir(folder);
  }

  /// As [ProjectLayout#file].
  public Provider<RegularFile> file(Provider<File> file) {
    return project.file(file);
  }

  /// As [ProjectLayout#files].
  public FileCollection files(Object... paths) {
    return project.files(paths);
  }
}
