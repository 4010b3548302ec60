package dev.docspan.gradle;

import java.util.List;
import java.util.Locale;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Bundling;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.DocsType;
import org.gradle.api.attributes.Usage;
import org.gradle.api.component.AdhocComponentWithVariants;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.bundling.AbstractArchiveTask;
import org.gradle.api.tasks.bundling.Jar;
import org.jspecify.annotations.Nullable;

/// Sees to it that a project's site is published as its `-javadoc.jar`.
final class JavadocJar {
  private static final String TASK = "docspanJar";
  private static final String CLASSIFIER = "javadoc";

  private final Project project;
  private final TaskProvider<SiteTask> site;
  private final PackedPages pages;
  private @Nullable TaskProvider<Jar> task;
  private @Nullable List<AbstractArchiveTask> others;

  JavadocJar(Project project, TaskProvider<SiteTask> site) {
    this.project = project;
    this.site = site;
    this.pages = PackedPages.of(site);
  }

  /// Registers `docspanJar`, unless that has been done.
  TaskProvider<Jar> register() {
    if (task == null) {
      task = register(TASK);
      task.configure(jar -> jar.setGroup(BasePlugin.BUILD_GROUP));
    }
    return task;
  }

  private TaskProvider<Jar> register(String name) {
    return project
        .getTasks()
        .register(
            name,
            Jar.class,
            jar -> {
              jar.setDescription("Packs the DocSpan site into a javadoc jar.");
              jar.getArchiveClassifier().convention(CLASSIFIER);
              jar.from(pages.files(project));
              jar.onlyIf("the site has pages", new HasPages(pages));
            });
  }

  // The configuration cache can restore only public records.
  public record HasPages(PackedPages pages) implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task jar) {
      return PackedPages.hasPages(pages.folder());
    }
  }

  /// Has the jar built and published. If the build makes one of its own, that stays in its place,
  /// and gets the site only if `replace`.
  void publish(boolean replace) {
    if (replace) {
      JavadocReplacement.apply(project, pages, others());
    }
    if (task == null && SourceSets.unreadable(project).isEmpty()) {
      return;
    }
    TaskProvider<Jar> own = register();
    boolean published =
        !Publications.withCode(project).isEmpty()
            || project.getPluginManager().hasPlugin("ivy-publish");
    site.configure(docs -> docs.getAlwaysPacked().set(published || isMadeByTheBuild()));
    if (isMadeByTheBuild()) {
      own.configure(jar -> jar.getArchiveClassifier().convention("docspan"));
    }
    if (!isMadeByTheBuild()) {
      assemble(own);
      addToPublications(own);
    } else if (replace) {
      assemble(others());
    } else {
      Provider<Notes> notes = Notes.of(project);
      for (Task other : others()) {
        other.usesService(notes);
        other.doLast(new SayThatItStays(notes));
      }
    }
  }

  private void assemble(Object jars) {
    project
        .getTasks()
        .named(BasePlugin.ASSEMBLE_TASK_NAME::equals)
        .configureEach(assemble -> assemble.dependsOn(jars));
  }

  private void addToPublications(TaskProvider<Jar> own) {
    List<MavenPublication> all = Publications.withCode(project);
    // A publication may yet be made, so the component gets the jar even if there is none.
    boolean inComponent =
        project.getPluginManager().hasPlugin("maven-publish")
            && all.stream()
                .filter(Publications::isOfJava)
                .noneMatch(each -> Publications.listsCode(each) || Publications.listsJavadoc(each))
            && addToJavaComponent(own);
    if (inComponent) {
      site.configure(docs -> docs.getAlwaysPacked().set(true));
    }
    for (MavenPublication publication : all) {
      if (!(inComponent && Publications.isOfJava(publication))
          && !Publications.listsJavadoc(publication)) {
        publication.artifact(all.size() == 1 ? own : jarOf(publication));
      }
    }
  }

  /// Each publication signs its files where they lie, so two cannot share one.
  private TaskProvider<Jar> jarOf(MavenPublication publication) {
    String name = publication.getName();
    TaskProvider<Jar> copy =
        register(TASK + "For" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    copy.configure(
        jar ->
            jar.getDestinationDirectory()
                .set(project.getLayout().getBuildDirectory().dir("docspan/jars/" + name)));
    return copy;
  }

  private boolean addToJavaComponent(TaskProvider<Jar> own) {
    if (!(project.getComponents().findByName("java") instanceof AdhocComponentWithVariants java)) {
      return false;
    }
    Configuration variant =
        project.getConfigurations().consumable("docspanJavadocElements", this::describe).get();
    variant.getOutgoing().artifact(own);
    try {
      java.addVariantsFromConfiguration(variant, details -> details.mapToOptional());
      return true;
    } catch (GradleException e) {
      // Another plugin has read the component, which closes it.
      return false;
    }
  }

  /// Whether the build has a javadoc jar of its own.
  boolean isMadeByTheBuild() {
    return !others().isEmpty();
  }

  /// Gradle has to create a task for its classifier to be known. So unless the project is
  /// published, this looks only at those with `doc` in their names.
  private List<AbstractArchiveTask> others() {
    if (others == null) {
      boolean published = project.getPluginManager().hasPlugin("maven-publish");
      others =
          List.copyOf(
                  project
                      .getTasks()
                      .withType(AbstractArchiveTask.class)
                      .named(
                          name ->
                              !name.startsWith(TASK) && (published || name.matches("(?i).*doc.*"))))
              .stream()
              .filter(
                  jar ->
                      jar.getEnabled()
                          && CLASSIFIER.equals(jar.getArchiveClassifier().getOrNull())
                          && "jar".equals(jar.getArchiveExtension().getOrNull()))
              .toList();
    }
    return others;
  }

  public record SayThatItStays(Provider<Notes> notes) implements Action<Task> {
    @Override
    public void execute(Task jar) {
      notes
          .get()
          .note(
              "DocSpan leaves the javadoc jar to `%s`; to publish its site instead, set `replaceJavadoc = true` in the `docspan` block"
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
  }
}
