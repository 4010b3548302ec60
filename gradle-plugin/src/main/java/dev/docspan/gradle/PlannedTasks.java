package dev.docspan.gradle;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.execution.TaskExecutionGraph;
import org.gradle.api.invocation.Gradle;

/// Tells the [WholeBuild] what the tasks that are about to run want of the docs.
final class PlannedTasks {
  private PlannedTasks() {}

  /// Gradle gives its services only to objects that it makes.
  public interface Services {
    @Inject
    BuildFeatures getFeatures();
  }

  static void watch(Project project) {
    WholeBuild build = WholeBuild.of(project);
    Gradle gradle = project.getGradle();
    // An isolated project may not look at the tasks of the others.
    boolean isolated =
        project
            .getObjects()
            .newInstance(Services.class)
            .getFeatures()
            .getIsolatedProjects()
            .getActive()
            .get();
    gradle
        .getTaskGraph()
        .whenReady(
            graph -> {
              if (graph.hasTask(project.absoluteProjectPath(ProjectSetUp.FIX_TASK))) {
                build.startFixing();
              }
              if (isolated || build.isFirstToLook()) {
                for (String name : List.of(ProjectSetUp.SITE_TASK, ProjectSetUp.EXAMPLES_TASK)) {
                  // A project that loads the plugin apart has a `WholeBuild` of its own.
                  if (isolated
                      ? graph.hasTask(project.absoluteProjectPath(name))
                      : graph.getAllTasks().stream()
                          .anyMatch(task -> task.getName().equals(name))) {
                    build.add(WholeBuild.Kind.TASK, name);
                  }
                }
                if (!isolated && !mayBeAskedForDocs(gradle, graph) && !hasUserOfDocs(graph)) {
                  build.add(WholeBuild.Kind.DAILY, "");
                }
              }
            });
  }

  /// A task's name may be cut short, and an included build does not know what it is asked for.
  private static boolean mayBeAskedForDocs(Gradle gradle, TaskExecutionGraph graph) {
    Set<String> others =
        graph.getAllTasks().stream()
            .filter(task -> !makesDocs(task))
            .map(Task::getName)
            .collect(Collectors.toSet());
    List<String> words = gradle.getStartParameter().getTaskNames();
    return gradle.getParent() != null
        || IntStream.range(0, words.size())
            .filter(i -> i == 0 || !words.get(i - 1).equals("--tests"))
            .mapToObj(words::get)
            .filter(word -> !word.startsWith("-"))
            .map(path -> path.substring(path.lastIndexOf(':') + 1))
            .filter(name -> !others.contains(name))
            .map(name -> name.replaceFirst("(?<=.)[A-Z-].*", "").toLowerCase(Locale.ROOT))
            .anyMatch(ProjectSetUp.SITE_TASK::startsWith);
  }

  private static boolean hasUserOfDocs(TaskExecutionGraph graph) {
    return graph.getAllTasks().stream()
        .filter(task -> !makesDocs(task))
        .flatMap(task -> graph.getDependencies(task).stream())
        .anyMatch(PlannedTasks::makesDocs);
  }

  private static boolean makesDocs(Task task) {
    return ProjectSetUp.STEPS.contains(task.getName());
  }
}
