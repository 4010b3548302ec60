package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.util.Optional;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Bundling;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.DocsType;
import org.gradle.api.attributes.Usage;
import org.gradle.api.component.AdhocComponentWithVariants;
import org.gradle.api.file.Directory;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.bundling.AbstractArchiveTask;
import org.gradle.api.tasks.bundling.Jar;

/// The `docspanJar` task, which packs the site as the project's `-javadoc.jar`.
final class JavadocJar {
  private static final String CLASSIFIER = "javadoc";

  private final Project project;
  private final TaskProvider<Jar> task;

  JavadocJar(Project project, TaskProvider<SiteTask> site) {
    this.project = project;
    this.task =
        project
            .getTasks()
            .register(
                "docspanJar",
                Jar.class,
                jar -> {
                  jar.setGroup(BasePlugin.BUILD_GROUP);
                  jar.setDescription("Packs the DocSpan site into a javadoc jar.");
                  jar.getArchiveClassifier().convention(CLASSIFIER);
                  Provider<Directory> pages =
                      site.flatMap(
                          docs ->
                              docs.getWithDependencies().getOrElse(false)
                                  ? docs.getSiteAside()
                                  : docs.getSite());
                  jar.from(pages, files -> files.exclude(Core.STORE + "/**"));
                  jar.onlyIf("the site has pages", new HasPages(pages));
                });
  }

  // The configuration cache can restore only public records.
  public record HasPages(Provider<Directory> site) implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task jar) {
      return site.get().file("index.html").getAsFile().isFile();
    }
  }

  /// Has the jar built and published, unless the build makes a javadoc jar of its own.
  void publish(Compiles compiles) {
    Optional<AbstractArchiveTask> other = otherJavadocJar();
    if (other.isPresent()) {
      task.configure(jar -> jar.getArchiveClassifier().convention("docspan"));
      Provider<Notes> notes = Notes.of(project);
      other.get().usesService(notes);
      other.get().doLast(new SayThatItStays(notes));
      return;
    }
    project.getTasks().named(BasePlugin.ASSEMBLE_TASK_NAME, assemble -> assemble.dependsOn(task));
    // A publication fails if one of its files is missing.
    if (project.getPluginManager().hasPlugin("maven-publish") && willHavePages(compiles)) {
      Configuration variant =
          project.getConfigurations().consumable("docspanJavadocElements", this::describe).get();
      ((AdhocComponentWithVariants) project.getComponents().getByName("java"))
          .addVariantsFromConfiguration(variant, details -> details.mapToOptional());
    }
  }

  private static boolean willHavePages(Compiles compiles) {
    return compiles.documented().stream()
            .anyMatch(set -> SourceSet.isMain(set) && SourceSets.hasJava(set))
        && Setting.last(Option.HTML, compiles.settings()).orElse("on").equals("on");
  }

  /// Looks only at tasks with `doc` in their names, so that Gradle need not create the others.
  private Optional<AbstractArchiveTask> otherJavadocJar() {
    return project
        .getTasks()
        .withType(AbstractArchiveTask.class)
        .named(name -> name.matches("(?i).*doc.*") && !name.equals(task.getName()))
        .stream()
        .filter(
            jar -> jar.getEnabled() && CLASSIFIER.equals(jar.getArchiveClassifier().getOrNull()))
        .findFirst();
  }

  public record SayThatItStays(Provider<Notes> notes) implements Action<Task> {
    @Override
    public void execute(Task jar) {
      notes
          .get()
          .sayOnce(
              "DocSpan leaves the javadoc jar to `%s`; remove that task, or `withJavadocJar()`, to publish DocSpan's site instead"
                  .formatted(jar.getName()));
    }
  }

  /// The attributes are those of Gradle's own `javadocElements`.
  private void describe(Configuration variant) {
    ObjectFactory objects = project.getObjects();
    variant
        .getAttributes()
        .attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage.class, Usage.JAVA_RUNTIME))
        .attribute(
            Category.CATEGORY_ATTRIBUTE, objects.named(Category.class, Category.DOCUMENTATION))
        .attribute(Bundling.BUNDLING_ATTRIBUTE, objects.named(Bundling.class, Bundling.EXTERNAL))
        .attribute(DocsType.DOCS_TYPE_ATTRIBUTE, objects.named(DocsType.class, DocsType.JAVADOC));
    variant.getOutgoing().artifact(task);
  }
}
