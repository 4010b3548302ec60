package dev.docspan.gradle;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.ArtifactView;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.type.ArtifactTypeDefinition;
import org.gradle.api.attributes.AttributeContainer;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.DocsType;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;

/// Passes docs from project to project: the models to one that aggregates them, and the index to
/// those that depend on the project.
final class Variants {
  private static final String MODELS = "docspan-models";
  private static final String INDEX = "docspan-index";

  private final Project project;
  private final Configuration declared;
  private final ConfigurableFileCollection aggregated;
  private boolean aggregates;

  /// Adds the configuration `docspan`, in which a build names the projects to aggregate.
  Variants(Project project) {
    this.project = project;
    this.aggregated = project.files();
    this.declared = project.getConfigurations().dependencyScope("docspan").get();
    declared.setDescription("The projects whose docs go into this project's site.");
  }

  void offer(TaskProvider<ModelsTask> models, TaskProvider<IndexTask> index) {
    offer(
        "docspanElements",
        MODELS,
        ModelsTask.FOLDER,
        models,
        "DocSpan's models, for an aggregated site.");
    offer(
        "docspanIndexElements",
        INDEX,
        IndexTask.FOLDER,
        index,
        "DocSpan's index, for links from other projects.");
  }

  private void offer(
      String name, String type, String folder, TaskProvider<?> task, String description) {
    project
        .getConfigurations()
        .consumable(
            name,
            variant -> {
              variant.setDescription(description);
              describe(variant.getAttributes(), type);
              variant
                  .getOutgoing()
                  .artifact(
                      project.getLayout().getBuildDirectory().dir(folder),
                      artifact -> {
                        artifact.setType(type);
                        artifact.builtBy(task);
                      });
            });
  }

  /// Takes the declared projects. A root project that declares none, and has no sources, takes all
  /// projects that have the plugin.
  void chooseAggregated(Optional<SourceSet> main) {
    boolean all =
        project.getPath().equals(":")
            && declared.getDependencies().isEmpty()
            && !project.getSubprojects().isEmpty()
            && main.filter(set -> SourceSets.hasJava(project, set)).isEmpty();
    for (Project other : all ? project.getSubprojects() : Set.<Project>of()) {
      declared
          .getDependencies()
          .add(project.getDependencies().project(Map.of("path", other.getPath())));
    }
    aggregates = !declared.getDependencies().isEmpty();
    aggregated.from(
        project
            .getConfigurations()
            .resolvable(
                "docspanModels",
                models -> {
                  models.extendsFrom(declared);
                  models.setTransitive(false);
                  describe(models.getAttributes(), MODELS);
                })
            .get()
            .getIncoming()
            .artifactView(
                view -> {
                  view.lenient(all);
                  view.getAttributes()
                      .attribute(ArtifactTypeDefinition.ARTIFACT_TYPE_ATTRIBUTE, MODELS);
                })
            .getFiles());
  }

  boolean aggregates() {
    return aggregates;
  }

  /// The models of the aggregated projects.
  FileCollection aggregated() {
    return aggregated;
  }

  /// The indexes of the projects on a class path that have the plugin.
  ArtifactCollection indexesOf(Configuration classPath) {
    return projectsIn(
        classPath,
        view -> {
          view.withVariantReselection();
          describe(view.getAttributes(), INDEX);
          view.getAttributes().attribute(ArtifactTypeDefinition.ARTIFACT_TYPE_ATTRIBUTE, INDEX);
        });
  }

  /// The classes or the jars of the projects on a class path.
  static ArtifactCollection classesOf(Configuration classPath) {
    return projectsIn(classPath, view -> {});
  }

  private static ArtifactCollection projectsIn(
      Configuration classPath, Action<ArtifactView.ViewConfiguration> choice) {
    return classPath
        .getIncoming()
        .artifactView(
            view ->
                choice.execute(
                    view.lenient(true)
                        .componentFilter(id -> id instanceof ProjectComponentIdentifier)))
        .getArtifacts();
  }

  /// The path of the project that each file is of.
  static Provider<Map<File, String>> owners(ArtifactCollection artifacts) {
    return artifacts
        .getResolvedArtifacts()
        .map(
            found -> {
              Map<File, String> owners = new LinkedHashMap<>();
              found.forEach(
                  each ->
                      owners.put(
                          each.getFile(),
                          ((ProjectComponentIdentifier) each.getId().getComponentIdentifier())
                              .getBuildTreePath()));
              return owners;
            });
  }

  private void describe(AttributeContainer attributes, String type) {
    ObjectFactory objects = project.getObjects();
    attributes.attribute(
        Category.CATEGORY_ATTRIBUTE, objects.named(Category.class, Category.DOCUMENTATION));
    attributes.attribute(DocsType.DOCS_TYPE_ATTRIBUTE, objects.named(DocsType.class, type));
    // This keeps the variant from matching a request for code that names no category.
    attributes.attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage.class, type));
  }
}
