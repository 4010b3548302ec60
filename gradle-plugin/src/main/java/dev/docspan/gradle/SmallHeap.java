package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.specs.Spec;

/// Lets a build in which the docs only follow a compile pass if the heap is too small for them.
final class SmallHeap {
  private SmallHeap() {}

  /// For one of the steps from a compile to the site.
  static void setFor(Project project, CommandTask task) {
    WholeBuild build = WholeBuild.of(project);
    task.getDaily().set(project.provider(() -> build.has(WholeBuild.Kind.DAILY, "")));
    task.getGaveUp()
        .set(project.getLayout().getBuildDirectory().file("docspan/gave-up/" + task.getName()));
    task.onlyIf("the heap was enough for the steps before", new HasModels());
    task.getOutputs().upToDateWhen(new HasFinished());
    task.doFirst(new Begin());
  }

  private static final class HasModels implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      CommandTask step = (CommandTask) task;
      if (!step.getDaily().get()) {
        return true;
      }
      Notes notes = step.getNotes().get();
      if (step instanceof ModelsTask models
          && models.getStores().getFiles().stream()
              .anyMatch(store -> Core.compileLackedHeap(store.toPath()))) {
        notes.giveUp();
      }
      return !notes.hasGivenUp();
    }
  }

  private static final class Begin implements Action<Task> {
    @Override
    public void execute(Task task) {
      try {
        Files.deleteIfExists(((CommandTask) task).getGaveUp().get().getAsFile().toPath());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static final class HasFinished implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      return !((CommandTask) task).getGaveUp().get().getAsFile().exists();
    }
  }
}
