package dev.docspan.gradle;

import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.util.GradleVersion;

/// The plugin `dev.docspan`. A Java project gets a site, a javadoc jar and a test of its examples.
/// Any project can aggregate the docs of others.
public final class DocSpanPlugin implements Plugin<Project> {
  private static final String OLDEST_GRADLE = "8.11";

  // An old Gradle must be able to load this class, so it names nothing else of Gradle's.
  @Override
  public void apply(Project project) {
    GradleVersion version = GradleVersion.current();
    if (version.getBaseVersion().compareTo(GradleVersion.version(OLDEST_GRADLE)) < 0) {
      throw new GradleException(
          String.format(
              "DocSpan's plugin needs Gradle %s or later, and this is Gradle %s. Upgrade Gradle, or"
                  + " pass -Xplugin:DocSpan to javac yourself, as \"Build tools\" in the manual"
                  + " shows.",
              OLDEST_GRADLE, version.getVersion()));
    }
    ProjectSetUp.start(project);
  }
}
