package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** A build plugin's commands, where the compile's JDK is not that of the build tool. */
@DisabledOnOs(WINDOWS)
@Tag("oneJdk")
class OtherJvmIT {
  @TempDir Path temp;

  /** A JDK whose `java` notes each of its processes, and then runs `script`. */
  private Core coreOn(String script) throws IOException {
    Path java = Files.createDirectories(temp.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho $$ >> '" + temp.resolve("started") + "'\n" + script);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return new Core(temp.resolve("jdk"), List.of(new File(Project.JAR)));
  }

  private List<String> started() throws IOException {
    return Files.readAllLines(temp.resolve("started"));
  }

  private ProcessHandle last() throws IOException {
    return ProcessHandle.of(Long.parseLong(started().get(started().size() - 1))).orElseThrow();
  }

  @AfterEach
  void endBuild() {
    Core.endOfBuild();
  }

  @Test
  void theCommandsOfABuildShareOneJvm() throws Exception {
    Workspace project = new Workspace(temp).write("src/p/A.java", "package p; public class A {}");
    project.compile("classes", "src").assertClean();
    Core core = coreOn("printf noise; exec '" + Tools.THIS_JDK + "/bin/java' \"$@\"");
    for (String title : List.of("Eins", "Zwölf 一", "Drei")) {
      List<Setting> options = List.of(new Setting(Option.TITLE, title));
      assertThat(core.update(project.out, options, List.of(), false).exitCode).isEqualTo(0);
      assertThat(project.site().page("index.html").title()).contains(title);
    }
    assertThat(started()).hasSize(1);

    last().destroyForcibly();
    assertThat(core.coverage(project.out, "100", false).exitCode).isEqualTo(1);
    assertThat(started()).hasSize(2);

    ProcessHandle second = last();
    Core.endOfBuild();
    assertThat(second.onExit().get(1, TimeUnit.MINUTES).isAlive()).isFalse();
  }

  @Test
  void aDependencyThatLacksHeapIsNotLeftOutInSilence() throws Exception {
    Workspace project =
        new Workspace(temp)
            .write("src/p/A.java", "package p; public class A {}")
            .write("big/q/B.java", "package q; public class B {}")
            .write("big/q/package.html", "<body>" + "<b>x</b>\n".repeat(200_000));
    project.compile("classes", "src").assertClean();
    Tools.run(Tools.THIS_JDK, temp, "jar", "cf", "big.jar", "-C", "big", ".");
    Report report =
        coreOn("exec '" + Tools.THIS_JDK + "/bin/java' -Xmx40m \"$@\"")
            .merge(
                List.of(project.out),
                List.of(),
                List.of(new Setting(Option.OUT, temp.resolve("all").toString())),
                List.of(),
                List.of(new Dependency("g:big:1", List.of(temp.resolve("big.jar").toFile()))),
                temp.resolve("cache"));
    assertThat(report.failedOnlyForHeap()).isTrue();
    assertThat(Folders.files(temp.resolve("cache"))).isEmpty();
  }

  @Test
  void aJvmThatDoesNotStartSaysWhy() throws IOException {
    Core core = coreOn("echo 'No room.' >&2; exit 1");
    assertThat(assertThrows(IOException.class, () -> core.versions(temp)))
        .hasMessageThat()
        .isEqualTo("DocSpan could not run `versions`:\nNo room.\n");
  }
}
