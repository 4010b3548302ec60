package dev.docspan.maven;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;

/** A Maven session that runs nothing, for the code that only reads POMs. */
@SuppressWarnings("deprecation") // The other constructors need a container.
final class Session {
  final DefaultMavenExecutionRequest request = new DefaultMavenExecutionRequest();
  final MavenSession maven =
      new MavenSession(
          null, new DefaultRepositorySystemSession(), request, new DefaultMavenExecutionResult());

  /** A project with these elements in its POM, which becomes the session's only one. */
  MavenProject project(Path folder, String elements) throws Exception {
    Model model =
        new MavenXpp3Reader().read(new StringReader("<project>" + elements + "</project>"));
    MavenProject project = new MavenProject(model);
    project.setOriginalModel(model.clone());
    project.setFile(folder.resolve("pom.xml").toFile());
    DefaultArtifactHandler jar = new DefaultArtifactHandler("jar");
    jar.setAddedToClasspath(true);
    project.setArtifact(new DefaultArtifact("org.example", "lib", "1", null, "jar", null, jar));
    maven.setProjects(List.of(project));
    return project;
  }

  Settings settings(MavenProject project) {
    return new Settings(new BuildState(maven, null), project);
  }
}
