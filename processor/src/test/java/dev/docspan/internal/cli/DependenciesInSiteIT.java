package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DependenciesInSiteIT {
  private static final String MERGE =
      "merge --out @/all --cache @/cache --json on @/site --dependency org.acme:lib:1.0=@/lib-sources.jar";

  @TempDir Path temp;
  private Workspace project;
  private Pages all;

  @BeforeEach
  void compile() throws Exception {
    Project library =
        new Project(temp.resolve("lib"))
            .write("module-info.java", "module lib { exports lib; }")
            .write(
                "lib/Pool.java",
                "package lib; class Pool { void all(Task task) { Task.twice(task); } }")
            .write(
                "lib/Task.java",
                """
            package lib;
            /** {@link Broken}. {@snippet : int failing = 1 / 0; } */
            public interface Task {
              /** Does the work. */ void run();
              static void twice(Task task) { task.run(); }
              @Deprecated static void old(Task task) { twice(task); }
            }
            """);
    library.compilePlain(library.javaFiles(), library.classes);
    jar("lib", library.sources);
    project =
        new Workspace(temp)
            .write(
                "src/zoo/Job.java",
                """
        package zoo;
        /** A job. */
        public class Job implements lib.Task {
          private Job() {}
          public void run() { lib.Task.twice(this); }
        }
        """);
    project.compile("classes", "-cp @/lib/classes src").assertClean();
    all = new Pages(temp.resolve("all"));
  }

  private void jar(String name, Path sources) throws Exception {
    Tools.run(
        Tools.THIS_JDK, temp, "jar", "cf", name + "-sources.jar", "-C", sources.toString(), ".");
  }

  @Test
  void linksCommentsImplementorsAndCallsCrossTheBorder() throws IOException {
    assertThat(project.command(MERGE)).isEqualTo(new Tools.Result(0, "Merged 3 files into all\n"));

    assertThat(
            all.page("src-html/zoo/Job.html").select("#source a:containsOwn(twice)").attr("href"))
        .isEqualTo("../lib/Task.html#Task.twice(lib.Task)");
    assertThat(all.page("zoo/Job.html").getElementById("run()").text()).contains("Does the work.");
    assertThat(all.page("lib/Task.html").select(".relatives code").eachText())
        .contains("class Job");
    assertThat(
            all.page("lib/Task.html")
                .getElementById("twice(lib.Task)")
                .select(".usage .origin")
                .eachText())
        .containsExactly("From Job.run", "From Pool.all")
        .inOrder();
    all.assertSound(Set.of());
  }

  @Test
  void theProjectStaysInFrontAndTheToolsSeeOnlyIt() throws IOException {
    project.command(MERGE);

    assertThat(all.page("index.html").select("main h1, main h2, main dt").eachText())
        .containsExactly("zoo", "Packages", "zoo", "org.acme:lib:1.0", "lib")
        .inOrder();
    assertThat(all.page("lib/Task.html").select(".crumbs a").eachText())
        .contains("org.acme:lib:1.0");
    assertThat(all.page("zoo/Job.html").select(".sidebar a").eachText()).contains("lib 1.0");
    assertThat(all.page("zoo/Job.html").select(".sidebar").text()).contains("Dependencies");
    assertThat(all.text("element-list")).isEqualTo("zoo\n");
    assertThat(all.text("api.json")).doesNotContain("\"id\":\"lib");
    assertThat(all.text("deprecated-list.html")).doesNotContain("Task");
    assertThat(project.command("coverage @/all").output()).doesNotContain("lib");
    assertThat(project.command("test --class-path @/classes @/all").exitCode()).isEqualTo(0);
  }

  @Test
  void aDependencyIsReadOnceUnlessItsEntryIsDamaged() throws IOException {
    project.command(MERGE);
    Path model =
        Folders.files(temp.resolve("cache")).stream()
            .filter(file -> file.toString().endsWith(".model"))
            .findFirst()
            .orElseThrow();
    Files.setLastModifiedTime(model, FileTime.fromMillis(0));

    project.command(MERGE.replace("1.0", "1.1"));
    assertThat(Files.getLastModifiedTime(model).toMillis()).isEqualTo(0);
    assertThat(all.text("lib/Task.html")).contains("org.acme:lib:1.1");

    Files.delete(model);
    assertThat(project.command(MERGE).output()).isEqualTo("Merged 3 files into all\n");

    project.command("merge --out @/all @/site");
    assertThat(all.has("lib/Task.html")).isFalse();
  }

  @Test
  void eachDependencyThatCannotBeReadCostsOneNote() throws Exception {
    project
        .write("kotlin/A.kt", "class A")
        .write("broken/b/B.java", "class {")
        .write("partly/c/C.java", "package c; public class C extends Generated {}");
    for (String name : List.of("kotlin", "broken", "partly")) {
      jar(name, temp.resolve(name));
    }

    Tools.Result result =
        project.command(
            MERGE
                + " --dependency a:none:1= --dependency b:kotlin:1=@/kotlin-sources.jar --dependency c:broken:1=@/broken-sources.jar --dependency d:partly:1=@/partly-sources.jar");

    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(result.output().replace("note: [docspan] the dependency ", "").lines())
        .containsExactly(
            "a:none:1 is left out, as it has no sources jar",
            "b:kotlin:1 is left out: kotlin-sources.jar: there is no .java file in it",
            "c:broken:1 is left out, as its sources do not compile: b/B.java:1: <identifier> expected",
            "d:partly:1 has names that are plain text, as its sources do not compile: c/C.java:1: cannot find symbol",
            "Merged 4 files into all");
  }
}
