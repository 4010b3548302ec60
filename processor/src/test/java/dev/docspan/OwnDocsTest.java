package dev.docspan;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DocSpan's own comments pass its default lints, private ones included. */
@Tag("oneJdk")
class OwnDocsTest {
  @Test
  void ownSourcesGiveNoWarningAndASoundSite(@TempDir Path temp) throws IOException {
    Project project =
        new Project(temp)
            .options("show=private")
            .javac("-proc:none", "-classpath", System.getProperty("java.class.path"));
    project.compile(Folders.files(Project.ROOT.resolve("processor/src/main/java"))).assertClean();
    project.site().assertSound(Set.of());
  }
}
