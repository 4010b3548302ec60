package dev.docspan.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskProvider;

/// The plugin `dev.docspan`. A Java project gets a site, a javadoc jar and a test of its examples.
/// Any project can aggregate the docs of others.
public final class DocSpanPlugin implements Plugin<Project> {
  private static final String EXAMPLES_TASK = "docspanTest";

  @Override
  public void apply(Project project) {
    DocSpanExtension block = project.getExtensions().create("docspan", DocSpanExtension.class);
    block.getSkip().convention(switchOf(project, "skip", false));
    block.getExamples().convention(switchOf(project, "examples", false));
    block.getDependencies().convention(switchOf(project, "dependencies", false));
    block.getLinkDependencies().convention(switchOf(project, "linkDependencies", true));
    TaskProvider<SiteTask> site = registerSite(project);
    Aggregation aggregation = new Aggregation(project);
    List<JavadocJar> jars = new ArrayList<>();
    project
        .getPluginManager()
        .withPlugin(
            "java",
            java -> {
              aggregation.offer(site);
              jars.add(new JavadocJar(project, site));
              registerExamples(project, site);
            });
    // The build file, and what other plugins do after it, must have had their say about the
    // compiles. An action that is added during this phase runs after all the others.
    project.afterEvaluate(
        first ->
            project.afterEvaluate(
                last -> {
                  Compiles compiles = new Compiles(project, block);
                  compiles.attach(site);
                  connect(project, block, compiles, site, aggregation);
                  if (!block.getSkip().get()) {
                    jars.forEach(jar -> jar.publish(compiles));
                  }
                }));
  }

  private static Provider<Boolean> switchOf(Project project, String name, boolean byDefault) {
    return project
        .getProviders()
        .gradleProperty("docspan." + name)
        .map(value -> value.isEmpty() || Boolean.parseBoolean(value))
        .orElse(byDefault);
  }

  static Provider<Directory> modelsFolder(Project project) {
    return project.getLayout().getBuildDirectory().dir("docspan/models");
  }

  private static TaskProvider<SiteTask> registerSite(Project project) {
    return project
        .getTasks()
        .register(
            "docspan",
            SiteTask.class,
            task -> {
              task.setGroup("documentation");
              task.setDescription("Writes the API docs.");
              task.getModels().set(modelsFolder(project));
              task.getSiteAside()
                  .set(project.getLayout().getBuildDirectory().dir("docspan/own-site"));
              task.getCache()
                  .set(new File(project.getGradle().getGradleUserHomeDir(), "caches/docspan"));
            });
  }

  private static void registerExamples(Project project, TaskProvider<SiteTask> site) {
    String report = "test-results/" + EXAMPLES_TASK + "/TEST-docspan.xml";
    project
        .getTasks()
        .register(
            EXAMPLES_TASK,
            ExamplesTask.class,
            task -> {
              task.setGroup("verification");
              task.setDescription("Runs the examples in the API docs.");
              task.dependsOn(site);
              task.getSite().set(site.flatMap(SiteTask::getSite));
              task.getReport().convention(project.getLayout().getBuildDirectory().file(report));
            });
  }

  private static void connect(
      Project project,
      DocSpanExtension block,
      Compiles compiles,
      TaskProvider<SiteTask> site,
      Aggregation aggregation) {
    boolean skip = block.getSkip().get();
    TaskInputs inputs = new TaskInputs(project, block, compiles);
    site.configure(inputs::setFor);
    if (!skip) {
      FileCollection aggregated = aggregation.models(compiles);
      site.configure(task -> task.getAggregated().from(aggregated));
    }
    if (compiles.main().isPresent()) {
      project.getTasks().named(EXAMPLES_TASK, ExamplesTask.class, inputs::setFor);
      if (block.getExamples().get() && !skip) {
        project
            .getTasks()
            .named(JavaPlugin.TEST_TASK_NAME, test -> test.finalizedBy(EXAMPLES_TASK));
      }
    }
    // A project that only aggregates should still answer to `build` and `clean`.
    Set<String> tasks = project.getTasks().getNames();
    if (Stream.of("assemble", "build", "check", "clean").noneMatch(tasks::contains)) {
      project.getPluginManager().apply(BasePlugin.class);
    }
    project
        .getPluginManager()
        .withPlugin(
            "base",
            base ->
                project
                    .getTasks()
                    .named(BasePlugin.ASSEMBLE_TASK_NAME, task -> task.dependsOn(site)));
  }
}
