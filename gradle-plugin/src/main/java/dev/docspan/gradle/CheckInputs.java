package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/// Gives the tasks that work on a finished site their inputs.
final class CheckInputs {
  private final Project project;
  private final DocSpanExtension block;
  private final TaskProvider<SiteTask> site;
  private final WholeBuild build;

  CheckInputs(Project project, DocSpanExtension block, TaskProvider<SiteTask> site) {
    this.project = project;
    this.block = block;
    this.site = site;
    this.build = WholeBuild.of(project);
  }

  void setFor(ExamplesTask task, Compiles compiles) {
    SourceSet main = compiles.main().orElseThrow();
    FileCollection ofTests =
        project
            .getExtensions()
            .getByType(SourceSetContainer.class)
            .getByName(SourceSet.TEST_SOURCE_SET_NAME)
            .getRuntimeClasspath();
    // Only the jar has a module's classes, resources and overlays in one place.
    Task jar = project.getTasks().getByName(main.getJarTaskName());
    task.getClassPath()
        .from(jar.getEnabled() ? project.files(jar, ofTests.minus(main.getOutput())) : ofTests);
    List<String> jvmOptions = new ArrayList<>(block.getJvmOptions().get());
    if (Compiles.arguments(compiles.compile(main)).contains("--enable-preview")) {
      jvmOptions.add("--enable-preview");
    }
    task.getArguments()
        .addAll(
            Core.testArguments(
                block.getPre().get(),
                block.getTimeout().map(Object::toString).getOrNull(),
                jvmOptions));
  }

  void setFor(FixTask task) {
    follow(task);
    task.getModels().from(site.get().getModels(), site.get().getAggregated());
    task.getSite().set(site.flatMap(SiteTask::getSite));
    followRoot(task);
    task.getRootFolder().set(project.getRootDir());
    task.getDryRun().set(block.getDryRun().get());
  }

  void setFor(CoverageTask task) {
    follow(task);
    task.getSite().set(site.flatMap(SiteTask::getSite));
    task.getMin().set(block.getMinCoverage().getOrElse(0).toString());
    task.getMissing().set(block.getMissing().get());
  }

  void setFor(VersionsTask task) {
    task.getFolder().set(block.getVersionsFolder());
    task.getNeedsFolder().set(project.provider(() -> !build.hasAny(WholeBuild.Kind.VERSIONS)));
    // The build may have the task of the root fill the folder.
    followRoot(task);
    task.dependsOn(
        project.provider(
            () ->
                block.getVersionsFolder().isPresent()
                    ? project.files(block.getVersionsFolder())
                    : project.files()));
  }

  void setFor(CheckUrlsTask task) {
    follow(task);
    task.getPages().set(PackedPages.of(site));
    String version = block.getPrevious().getOrNull();
    if (version == null || block.getSkip().get()) {
      task.getProjects()
          .set(project.provider(() -> build.hasAny(WholeBuild.Kind.PREVIOUS) ? 1 : 0));
      return;
    }
    OwnReleases releases = new OwnReleases(project);
    task.getPrevious().set(version);
    task.getPublishedAs().set(project.provider(releases::name));
    task.getPublished().set(!Publications.withCode(project).isEmpty());
    task.getJavadocJar().fileProvider(project.provider(() -> releases.javadocJar(version)));
    task.getProjects()
        .set(project.provider(() -> build.projectsWith(WholeBuild.Kind.PREVIOUS, version)));
  }

  /// Where the tasks of several projects would do the same work, the first does it.
  private void followRoot(Task task) {
    if (!project.getPath().equals(":") && build.has(WholeBuild.Kind.PROJECT, ":")) {
      task.mustRunAfter(":" + task.getName());
    }
  }

  private void follow(Task task) {
    task.dependsOn(site);
    task.setEnabled(task.getEnabled() && !block.getSkip().get());
  }
}
