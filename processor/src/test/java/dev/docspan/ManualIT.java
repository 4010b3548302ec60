package dev.docspan;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.Lint;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Builds DocSpan's manual with DocSpan, and runs its examples. */
@Tag("oneJdk")
class ManualIT {
  @TestFactory
  Stream<DynamicTest> theManualHasNoFaultAndItsExamplesPass(@TempDir Path temp) throws IOException {
    Path manual = Project.ROOT.resolve("processor/target/manual");
    Folders.deleteFiles(manual, name -> true);
    String lints =
        Stream.of(Lint.values())
            .filter(lint -> lint.defaultLevel() == Level.WARN && !lint.isFailure())
            .map(Lint::id)
            .collect(joining(","));
    Project project =
        new Project(temp)
            .javac(
                "-proc:none",
                "-classpath",
                Files.readString(Project.ROOT.resolve("processor/target/libraries.txt")));
    project
        .run(
            Folders.files(Project.ROOT.resolve("processor/src/main/java")),
            project.classes,
            "title=DocSpan exclude=dev.docspan.internal deny="
                + lints
                + ",missing-docs guides="
                + Project.ROOT.resolve("docs")
                + " out="
                + manual)
        .assertClean();
    Pages site = new Pages(manual);
    site.assertSound(Set.of());
    assertThat(
            site.page("dev/docspan/spi/Extension.html").select("a[href$=guides/extensions.html]"))
        .isNotEmpty();
    return DocTests.of(manual).stream();
  }
}
