package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.jspecify.annotations.Nullable;

/// Tells the `docspan` program of a build's sources and dependencies, in the form that its class
/// `Description` reads. The program loads this as an extension, so the build needs no plugin.
@Named("docspan-describe")
@Singleton
public final class ProjectDescriber extends AbstractMavenLifecycleParticipant {
  private static final String BUILD_HELPER = "org.codehaus.mojo:build-helper-maven-plugin";

  private final RepositorySystem repositories;
  private final ProjectDependenciesResolver resolver;

  /// Called by Maven.
  @Inject
  public ProjectDescriber(RepositorySystem repositories, ProjectDependenciesResolver resolver) {
    this.repositories = repositories;
    this.resolver = resolver;
  }

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    String folder = session.getUserProperties().getProperty("docspan.describeTo");
    BuildState build = new BuildState(session, repositories);
    if (folder == null || !build.set("described").add(folder)) {
      return;
    }
    try {
      List<String> lines = new ArrayList<>();
      Stream.of(
              session.getRequest().getUserSettingsFile(),
              session.getRequest().getGlobalSettingsFile(),
              new File(session.getRequest().getMultiModuleProjectDirectory(), ".mvn"))
          .filter(Objects::nonNull)
          .forEach(input -> lines.add(line("input", input)));
      List<MavenProject> projects = new ArrayList<>(build.projects());
      projects.sort(Comparator.comparing(project -> !project.isExecutionRoot()));
      for (MavenProject project : projects) {
        describe(new Settings(build, project), lines);
      }
      Files.write(Paths.get(folder, "description"), lines, UTF_8);
    } catch (IOException | UncheckedIOException e) {
      throw new MavenExecutionException(e.getMessage(), e);
    }
  }

  private static String line(Object... values) {
    return Stream.of(values)
        .map(value -> value.toString().replaceAll("[\t\r\n]", " "))
        .collect(Collectors.joining("\t"));
  }

  private void describe(Settings module, List<String> lines) {
    MavenProject project = module.project;
    Pom pom = module.pom;
    for (MavenProject each = project;
        each != null && each.getFile() != null;
        each = each.getParent()) {
      lines.add(line("input", each.getFile()));
    }
    String name = nameOf(project);
    lines.add(line("sources", name, "main", pom.base));
    SiteOptions.forReading(module)
        .forEach(each -> lines.add(line("option", each.option().key(), each.value())));
    if (pom.isParent()) {
      return;
    }
    List<String> ofMain = new ArrayList<>();
    List<String> ofTests = new ArrayList<>();
    addDependencies(module, ofMain, ofTests);
    addSources(
        pom, project.getCompileSourceRoots(), "", project.getBuild().getOutputDirectory(), lines);
    lines.addAll(ofMain);
    lines.add(line("sources", name + " (tests)", "test", pom.base));
    lines.add(line("sibling", name));
    addSources(
        pom,
        project.getTestCompileSourceRoots(),
        "-test",
        project.getBuild().getTestOutputDirectory(),
        lines);
    lines.addAll(ofTests);
  }

  /// No plugin has run, so the roots that plugins add are known from the POM and by convention.
  private static void addSources(
      Pom pom, List<String> roots, String kind, String classes, List<String> lines) {
    Stream.of(
            roots.stream(),
            pom.executions(BUILD_HELPER, "add" + kind + "-source")
                .flatMap(each -> pom.texts(each.getConfiguration(), "sources")),
            Stream.of(pom.target().resolve("generated" + kind + "-sources").toString()))
        .flatMap(paths -> paths)
        .map(root -> line("root", pom.base.resolve(root).normalize()))
        .distinct()
        .forEach(lines::add);
    lines.add(line("classes", pom.base.resolve(classes)));
    lines.add(line("encoding", Sources.statedEncoding(pom).orElse("UTF-8")));
    lines.add(line("release", kind.isEmpty() ? Sources.release(pom) : 0));
  }

  private void addDependencies(Settings module, List<String> ofMain, List<String> ofTests) {
    Set<String> siblings =
        module.build.projects().stream().map(ProjectDescriber::nameOf).collect(Collectors.toSet());
    DefaultDependencyResolutionRequest request =
        new DefaultDependencyResolutionRequest(
            module.project, module.build.session.getRepositorySession());
    // The other modules need not have been built.
    request.setResolutionFilter(
        (node, parents) ->
            node.getDependency() == null || !siblings.contains(nameOf(node.getArtifact())));
    DependencyResolutionResult result;
    try {
      result = resolver.resolve(request);
    } catch (DependencyResolutionException e) {
      result = e.getResult();
      result
          .getCollectionErrors()
          .forEach(cause -> ofMain.add(line("warning", String.valueOf(cause.getMessage()))));
    }
    Map<DependencyNode, Boolean> nodes = new LinkedHashMap<>();
    if (result.getDependencyGraph() != null) {
      addBelow(result.getDependencyGraph(), true, nodes);
    }
    List<DependencyNode> jars = new ArrayList<>();
    for (DependencyNode node : nodes.keySet()) {
      Artifact artifact = node.getArtifact();
      if (siblings.contains(nameOf(artifact))) {
        boolean isOfTests = artifact.getClassifier().equals("tests");
        add(
            node,
            line("sibling", nameOf(artifact) + (isOfTests ? " (tests)" : "")),
            ofMain,
            ofTests);
      } else if (artifact.getFile() == null) {
        ofMain.add(
            line("warning", "Maven cannot resolve " + nameOf(artifact) + ", so it is left out"));
      } else if (artifact.getExtension().equals("jar")) {
        jars.add(node);
      }
    }
    Iterator<ArtifactResult> sources = sourcesOf(module, jars).iterator();
    for (DependencyNode node : jars) {
      ArtifactResult source = sources.next();
      Set<String> declared = declaredBy(module, node);
      add(
          node,
          line(
              "artifact",
              nameOf(node.getArtifact()),
              Boolean.TRUE.equals(nodes.get(node)) ? "direct" : "indirect",
              node.getArtifact().getFile(),
              source.isResolved() ? source.getArtifact().getFile() : "",
              declared == null
                  ? "*"
                  : jars.stream()
                      .map(DependencyNode::getArtifact)
                      .filter(other -> declared.contains(keyOf(other)))
                      .map(ProjectDescriber::nameOf)
                      .collect(Collectors.joining(" "))),
          ofMain,
          ofTests);
    }
  }

  private static void add(
      DependencyNode node, String line, List<String> ofMain, List<String> ofTests) {
    ofTests.add(line);
    if (!node.getDependency().getScope().equals("test")) {
      ofMain.add(line);
    }
  }

  /// Notes of each dependency whether it is direct. One that is only a POM stands for its own.
  private static void addBelow(
      DependencyNode parent, boolean direct, Map<DependencyNode, Boolean> nodes) {
    for (DependencyNode node : parent.getChildren()) {
      if (nodes.putIfAbsent(node, direct) == null) {
        addBelow(node, direct && node.getArtifact().getExtension().equals("pom"), nodes);
      }
    }
  }

  private List<ArtifactResult> sourcesOf(Settings module, List<DependencyNode> jars) {
    List<ArtifactRequest> requests = new ArrayList<>();
    for (DependencyNode node : jars) {
      Artifact jar = node.getArtifact();
      requests.add(
          new ArtifactRequest(
              new DefaultArtifact(
                  jar.getGroupId(), jar.getArtifactId(), "sources", "jar", jar.getVersion()),
              node.getRepositories(),
              "project"));
    }
    try {
      return repositories.resolveArtifacts(module.build.session.getRepositorySession(), requests);
    } catch (ArtifactResolutionException some) {
      return some.getResults();
    }
  }

  /// What a dependency's POM says that it needs; null if there is no POM. The graph cannot tell, as
  /// it has each library only once.
  private @Nullable Set<String> declaredBy(Settings module, DependencyNode node) {
    try {
      return node.getDependency().getScope().equals("system")
          ? null
          : repositories
              .readArtifactDescriptor(
                  module.build.session.getRepositorySession(),
                  new ArtifactDescriptorRequest(
                      node.getArtifact(), node.getRepositories(), "project"))
              .getDependencies()
              .stream()
              .filter(dependency -> !dependency.getScope().equals("test"))
              .map(Dependency::getArtifact)
              .map(ProjectDescriber::keyOf)
              .collect(Collectors.toSet());
    } catch (ArtifactDescriptorException e) {
      return null;
    }
  }

  private static String keyOf(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId();
  }

  private static String nameOf(Artifact artifact) {
    return keyOf(artifact) + ":" + artifact.getBaseVersion();
  }

  private static String nameOf(MavenProject project) {
    return project.getGroupId() + ":" + project.getArtifactId() + ":" + project.getVersion();
  }
}
