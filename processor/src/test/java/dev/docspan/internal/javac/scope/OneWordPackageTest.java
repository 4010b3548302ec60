package dev.docspan.internal.javac.scope;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OneWordPackageTest {
  @ParameterizedTest
  @ValueSource(strings = {"-cp @/lib", "-cp @/lib --release 8", "-sourcepath @/dep"})
  void aDependencysPackageMayHaveOneWord(String path, @TempDir Path temp) throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("dep/solo/S.java", "package solo; public class S {}")
            .write("list/element-list", "solo\n")
            .write("src/p/A.java", "package p; /** {@link solo} {@link java} */ public class A {}");
    new Project(temp)
        .javac("--release", "8", "-Xlint:-options")
        .compilePlain(List.of(temp.resolve("dep/solo/S.java")), temp.resolve("lib"))
        .assertClean();
    Outcome outcome =
        project
            .options("link=https://example.org/dep,@/list/element-list")
            .compile("classes", path + " src");
    assertThat(outcome.only().text()).contains("`java` is not in scope");
    assertThat(project.site().text("p/A.html"))
        .contains("https://example.org/dep/solo/package-summary.html");
    assertThat(Files.exists(temp.resolve("classes/solo"))).isFalse();
  }
}
