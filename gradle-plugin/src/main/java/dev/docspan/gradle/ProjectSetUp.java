package dev.docspan.gradle;

import java.io.File;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.jspecify.annotations.Nullable;

/// Registers the plugin's tasks, and ties them to the rest of a project's build.
final class ProjectSetUp {
  private static final String DOCUMENTATION = "documentation";
  private static final String VERIFICATION = LifecycleBasePlugin.VERIFICATION_GROUP;
  private static final String MODELS_TASK = "docspanModels";
  private static final String INDEX_TASK = "docspanIndex";
  static final String SITE_TASK = "docspan";
  static final String FIX_TASK = "docspanFix";
  static final String EXAMPLES_TASK = "docspanTest";

  /// The tasks that lead from a compile to the site.
  static final Set<String> STEPS = Set.of(MODELS_TASK, INDEX_TASK, SITE_TASK);

  private final Project project;
  private final DocSpanExtension block;
  private final TaskProvider<ModelsTask> models;
  private final TaskProvider<IndexTask> index;
  private final TaskProvider<SiteTask> site;
  private final TaskProvider<FixTask> fix;
  private final TaskProvider<CoverageTask> coverage;
  private final TaskProvider<VersionsTask> versions;
  private final TaskProvider<CheckUrlsTask> checkUrls;
  private final Variants variants;
  private final JavadocJar jar;

  private ProjectSetUp(Project project) {
    this.project = project;
    block = project.getExtensions().create("docspan", DocSpanExtension.class);
    models =
        register(
            MODELS_TASK, ModelsTask.class, null, "Collects and checks the models of the docs.");
    index =
        register(
            INDEX_TASK,
            IndexTask.class,
            null,
            "Writes the index by which other projects link to the docs.");
    site = register(SITE_TASK, SiteTask.class, DOCUMENTATION, "Writes the API docs.");
    fix =
        register(
            FIX_TASK,
            FixTask.class,
            DOCUMENTATION,
            "Mends doc comments, where a warning has one sure fix.");
    versions =
        register(
            "docspanVersions",
            VersionsTask.class,
            DOCUMENTATION,
            "Ties the sites of several versions together.");
    coverage =
        register(
            "docspanCoverage",
            CoverageTask.class,
            VERIFICATION,
            "Tells how much of the API has docs.");
    checkUrls =
        register(
            "docspanCheckUrls",
            CheckUrlsTask.class,
            VERIFICATION,
            "Checks that the URLs of an earlier release's docs still work.");
    register(
            "docspanServe",
            ServeTask.class,
            DOCUMENTATION,
            "Serves the docs, and follows each edit.")
        .configure(task -> task.setUp(project, block));
    variants = new Variants(project);
    jar = new JavadocJar(project, site);
  }

  static void start(Project project) {
    ProjectSetUp setUp = new ProjectSetUp(project);
    GradleProperties.setDefaults(project, setUp.block);
    setUp.placeOutputs();
    project.getPluginManager().withPlugin("java", java -> setUp.addJavaParts());
    // The build file, and what other plugins do after it, must have had their say about the
    // compiles. An action that is added during this phase runs after all the others.
    project.afterEvaluate(first -> project.afterEvaluate(last -> setUp.connect()));
  }

  private <T extends Task> TaskProvider<T> register(
      String name, Class<T> type, @Nullable String group, String description) {
    return project
        .getTasks()
        .register(
            name,
            type,
            task -> {
              task.setGroup(group);
              task.setDescription(description);
            });
  }

  private void placeOutputs() {
    DirectoryProperty build = project.getLayout().getBuildDirectory();
    models.configure(task -> task.getFolder().set(build.dir(ModelsTask.FOLDER)));
    index.configure(
        task -> {
          task.getModels().set(models.flatMap(ModelsTask::getFolder));
          task.getFolder().set(build.dir(IndexTask.FOLDER));
        });
    site.configure(
        task -> {
          task.getModels().set(models.flatMap(ModelsTask::getFolder));
          task.getSiteAside().set(build.dir("docspan/own-site"));
          task.getCache()
              .set(new File(project.getGradle().getGradleUserHomeDir(), "caches/docspan"));
        });
  }

  private void addJavaParts() {
    variants.offer(models, index);
    jar.register();
    String report = "test-results/" + EXAMPLES_TASK + "/TEST-docspan.xml";
    register(EXAMPLES_TASK, ExamplesTask.class, VERIFICATION, "Runs the examples in the API docs.")
        .configure(
            task -> {
              task.getReport().convention(project.getLayout().getBuildDirectory().file(report));
            });
  }

  private void connect() {
    GradleProperties.applyCommandLine(project, block);
    boolean skip = block.getSkip().get();
    // A project that only aggregates should still answer to `build` and `clean`.
    Set<String> tasks = project.getTasks().getNames();
    if (Stream.of("assemble", "build", "check", "clean").noneMatch(tasks::contains)) {
      project.getPluginManager().apply(BasePlugin.class);
    }
    ProjectSettings settings = new ProjectSettings(project, block, jar::isMadeByTheBuild);
    Compiles compiles = new Compiles(project, block, settings);
    compiles.attach(site);
    if (!skip) {
      variants.chooseAggregated(compiles.main());
      settings.announce();
      PlannedTasks.watch(project);
      if (settings.wantPages() && compiles.jdks().hasAny()) {
        jar.publish(block.getReplaceJavadoc().get());
      }
    }

    TaskTools tools = new TaskTools(project, compiles);
    project.getTasks().withType(CommandTask.class).configureEach(tools::setFor);
    SiteInputs inputs = new SiteInputs(project, block, settings, compiles, variants);
    models.configure(inputs::setFor);
    index.configure(inputs::setFor);
    site.configure(inputs::setFor);
    for (String step : STEPS) {
      project.getTasks().named(step, CommandTask.class, task -> SmallHeap.setFor(project, task));
    }
    CheckInputs checks = new CheckInputs(project, block, site);
    fix.configure(checks::setFor);
    coverage.configure(checks::setFor);
    versions.configure(checks::setFor);
    checkUrls.configure(checks::setFor);
    if (compiles.main().isPresent()) {
      project
          .getTasks()
          .named(
              EXAMPLES_TASK,
              ExamplesTask.class,
              task -> {
                checks.setFor(task, compiles);
                // The guides of a project that aggregates others are only in its site.
                boolean fromSite = settings.wantPagesAtCompile() || variants.aggregates();
                task.dependsOn(fromSite ? site : models);
                task.getSite()
                    .convention(
                        fromSite
                            ? site.flatMap(SiteTask::getSite)
                            : models.flatMap(
                                each -> each.getFolder().dir(SourceSet.MAIN_SOURCE_SET_NAME)));
              });
      if (block.getExamples().get() && !skip) {
        project
            .getTasks()
            .named(JavaPlugin.TEST_TASK_NAME, test -> test.finalizedBy(EXAMPLES_TASK));
      }
    }
    project
        .getPluginManager()
        .withPlugin(
            "base",
            base -> {
              project.getTasks().named(BasePlugin.ASSEMBLE_TASK_NAME, task -> task.dependsOn(site));
              if (block.getPrevious().isPresent() && !skip) {
                project
                    .getTasks()
                    .named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(checkUrls));
              }
            });
  }
}
