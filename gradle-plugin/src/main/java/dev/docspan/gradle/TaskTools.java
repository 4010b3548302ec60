package dev.docspan.gradle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;

/// Gives each of the plugin's tasks what it runs the core with.
final class TaskTools {
  private final Project project;
  private final Compiles compiles;

  TaskTools(Project project, Compiles compiles) {
    this.project = project;
    this.compiles = compiles;
  }

  void setFor(CommandTask task) {
    // Extensions are on the processor path. The core's jar goes first, before any other version.
    task.getToolClassPath()
        .setFrom(
            CoreJar.of(project),
            compiles.ofEach(
                set ->
                    requireNonNull(
                        compiles.compile(set).getOptions().getAnnotationProcessorPath())),
            new ArrayList<>(task.getToolClassPath().getFrom()));
    Provider<Jdks.Jdk> jdk =
        project.provider(() -> compiles.jdks().chosen().orElseGet(Jdks::running));
    task.getJdkHome().convention(project.getLayout().dir(project.provider(() -> jdk.get().home())));
    task.getJdkVersion().convention(project.provider(() -> jdk.get().version()));
    Provider<Notes> notes = Notes.of(project);
    task.getNotes().set(notes);
    task.usesService(notes);
  }
}
