package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import java.io.File;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileTree;
import org.gradle.api.file.FileTreeElement;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.TaskProvider;

/// Where the `docspan` task has put the pages for the javadoc jar. As a filter of the files in its
/// two folders, it accepts those that are not among these pages.
public record PackedPages(Provider<Directory> site, Provider<Directory> aside)
    implements Spec<FileTreeElement> {
  static PackedPages of(TaskProvider<SiteTask> task) {
    return new PackedPages(task.flatMap(SiteTask::getSite), task.flatMap(SiteTask::getSiteAside));
  }

  /// It is known only once the task has run.
  File folder() {
    File apart = aside.get().getAsFile();
    return hasPages(apart) ? apart : site.get().getAsFile();
  }

  static boolean hasPages(File folder) {
    return new File(folder, "index.html").isFile();
  }

  FileTree files(Project project) {
    return project
        .files(site, aside)
        .getAsFileTree()
        .matching(filter -> filter.exclude(Core.STORE + "/**").exclude(this));
  }

  boolean contains(File file) {
    return file.toPath().startsWith(folder().toPath());
  }

  @Override
  public boolean isSatisfiedBy(FileTreeElement element) {
    return !contains(element.getFile());
  }
}
