package dev.docspan.gradle;

import java.util.Map;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.type.ArtifactTypeDefinition;
import org.gradle.api.attributes.AttributeContainer;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.DocsType;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.tasks.TaskProvider;

/// Passes models from project to project, through a variant.
final class Aggregation {
  private static final String MODELS = "docspan-models";

  private final Project project;
  private final Configuration declared;

  /// Adds the configuration `docspan`, in which a build names the projects to aggregate.
  Aggregation(Project project) {
    this.project = project;
    this.declared = project.getConfigurations().dependencyScope("docspan").get();
    declared.setDescription("The projects whose docs go into this project's site.");
  }

  /// Offers this project's models to others.
  void offer(TaskProvider<SiteTask> site) {
    project
        .getConfigurations()
        .consumable(
            "docspanElements",
            variant -> {
              variant.setDescription("DocSpan's models, for an aggregated site.");
              describe(variant.getAttributes());
              variant
                  .getOutgoing()
                  .artifact(
                      DocSpanPlugin.modelsFolder(project),
                      artifact -> {
                        artifact.setType(MODELS);
                        artifact.builtBy(site);
                      });
            });
  }

  /// The models of the declared projects. A root project that declares none, and has no sources,
  /// takes those of all projects that have the plugin.
  FileCollection models(Compiles compiles) {
    boolean all =
        project.getPath().equals(":")
            && declared.getDependencies().isEmpty()
            && !project.getChildProjects().isEmpty()
            && compiles.main().filter(SourceSets::hasJava).isEmpty();
    for (Project other : all ? project.getSubprojects() : Set.<Project>of()) {
      declared
          .getDependencies()
          .add(project.getDependencies().project(Map.of("path", other.getPath())));
    }
    return project
        .getConfigurations()
        .resolvable(
            "docspanModels",
            models -> {
              models.extendsFrom(declared);
              models.setTransitive(false);
              describe(models.getAttributes());
            })
        .get()
        .getIncoming()
        .artifactView(
            view -> {
              view.lenient(all);
              view.getAttributes()
                  .attribute(ArtifactTypeDefinition.ARTIFACT_TYPE_ATTRIBUTE, MODELS);
            })
        .getFiles();
  }

  private void describe(AttributeContainer attributes) {
    ObjectFactory objects = project.getObjects();
    attributes.attribute(
        Category.CATEGORY_ATTRIBUTE, objects.named(Category.class, Category.DOCUMENTATION));
    attributes.attribute(DocsType.DOCS_TYPE_ATTRIBUTE, objects.named(DocsType.class, MODELS));
    // This keeps the variant from matching a request for code that names no category.
    attributes.attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage.class, MODELS));
  }
}
