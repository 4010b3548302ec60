package dev.docspan.internal.layout;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A module descriptor that is compiled apart from its classes, or not at all. */
class ModuleAssignmentTest {
  private static final String DESCRIPTOR =
      """
      import p.Service;

      /** The module of {@link p.Api}. */
      @Deprecated
      module lib {
        requires transitive java.sql;
        exports p;
        exports p.friend to java.sql;
        opens p.internal;
        uses Service;
        provides Service with p.internal.Guts;
      }
      """;

  @TempDir Path temp;

  private Workspace library(String name, String descriptorRoot) throws IOException {
    return new Workspace(temp.resolve(name))
        .options("json=on")
        .write(
            "src/main/java/p/Api.java",
            "package p; /** Uses a {@link Service}. */ public class Api { public Service s = new p.internal.Guts(); }")
        .write(
            "src/main/java/p/Service.java",
            "package p; /** <a href='doc-files/a.txt'>More</a>. */ public interface Service {}")
        .write("src/main/java/p/doc-files/a.txt", "more")
        .write("src/main/java/p/friend/F.java", "package p.friend; public class F {}")
        .write(
            "src/main/java/p/internal/Guts.java",
            "package p.internal; public class Guts implements p.Service {}")
        .write("target/generated-sources/x/gen/Made.java", "package gen; public class Made {}")
        .write(descriptorRoot + "/module-info.java", DESCRIPTOR);
  }

  private static final String CLASSES = "--release 9 src/main/java/p target/generated-sources";

  private Path modular(String descriptorRoot) throws IOException {
    Workspace whole = library("whole", descriptorRoot);
    whole.compile("classes", CLASSES + " " + descriptorRoot + "/module-info.java").assertClean();
    assertThat(whole.site().has("lib/p/Api.html")).isTrue();
    return whole.out;
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/java9, false",
    "src/main/java9, true",
    "src/main/java, false",
    "src/moditect, true"
  })
  void aDescriptorCompiledApartGivesTheSiteOfOneCompileInEitherOrder(
      String root, boolean descriptorFirst) throws IOException {
    Workspace apart = library("apart", root);
    String descriptor = "--release 9 --patch-module lib=@/plain " + root + "/module-info.java";
    Workspace plain = library("plain", root);
    plain.compile("../apart/plain", CLASSES).assertClean();
    for (String words :
        descriptorFirst ? List.of(descriptor, CLASSES) : List.of(CLASSES, descriptor)) {
      apart.compile(words.equals(CLASSES) ? "classes" : "descriptor", words).assertClean();
    }
    Path whole = modular(root);
    Folders.assertSame("apart", apart.out, whole);
    apart.assertUpdates("");
    Folders.assertSame("updated", apart.out, whole);
    assertThat(apart.command("merge --json on --out @/merged @/site").exitCode()).isEqualTo(0);
    Folders.assertSame("merged", apart.home.resolve("merged"), whole);
  }

  @Test
  void aSecondPassForJava8LeavesTheModuleAsItIs() throws IOException {
    Workspace twice = library("twice", "src/main/java");
    twice.compile("classes", "--release 9 src/main/java target/generated-sources").assertClean();
    twice.compile("eight", CLASSES.replace("9", "8")).assertClean();
    assertThat(Folders.contents(twice.out).keySet())
        .isEqualTo(Folders.contents(modular("src/main/java")).keySet());
    assertThat(
            twice
                .site()
                .page("lib/module-summary.html")
                .select("#packages-summary + dl dt")
                .eachText())
        .containsExactly("p");
  }

  @Test
  void theOptionNamesADescriptorThatJavacNeverSees() throws IOException {
    Workspace named =
        library("named", "src/moditect").options("json=on module=@/src/moditect/module-info.java");
    named.compile("classes", CLASSES).assertClean();
    Path whole = modular("src/moditect");
    Folders.assertSame("named", named.out, whole);
    named.assertUpdates("");
    Folders.assertSame("updated", named.out, whole);

    named.write("src/moditect/module-info.java", "module lib { exports gen; }");
    named.assertUpdates("");
    assertThat(named.site().text("element-list")).isEqualTo("module:lib\ngen\n");
    named.options("").compile("classes", CLASSES).assertClean();
    assertThat(named.site().has("p/internal/Guts.html")).isTrue();
  }

  @Test
  void aDescriptorThatDoesNotParseIsNamedWithItsLine() throws IOException {
    Workspace named =
        library("named", "x")
            .write("x/module-info.java", "module lib {\n exports p }")
            .options("module=@/x/module-info.java");
    assertThat(named.compile("classes", CLASSES).only().text())
        .containsMatch("could not read .*module-info.java: line 2: ';' expected");
  }

  @Test
  void eachModuleOfASharedSiteTakesOnlyItsOwnClasses() throws IOException {
    Workspace all = new Workspace(temp);
    for (String name : List.of("a", "b", "plain")) {
      all.write(
              name + "/src/main/java/" + name + "/T.java",
              "package " + name + "; public class T {}")
          .write(
              name + "/src/main/java9/module-info.java",
              "module m." + name + " { exports " + name + "; }")
          .compile(name + "/classes", "--release 8 " + name + "/src/main/java")
          .assertClean();
    }
    for (String name : List.of("b", "a")) {
      all.compile(name + "/classes", "--release 9 " + name + "/src/main/java9").assertClean();
    }
    assertThat(all.site().text("element-list")).isEqualTo("plain\nmodule:m.a\na\nmodule:m.b\nb\n");
  }

  @Test
  void storesWithTheClassesAndTheDescriptorMergeIntoOneModule() throws IOException {
    Workspace classes = library("classes", "src/main/java9");
    classes.compile("classes", CLASSES).assertClean();
    Workspace descriptor = library("descriptor", "src/main/java9");
    descriptor.compile("../classes/classes", "--release 9 src/main/java9").assertClean();
    assertThat(descriptor.command("merge --out @/merged @/site @/../classes/site").exitCode())
        .isEqualTo(0);
    assertThat(new Pages(descriptor.home.resolve("merged")).text("element-list"))
        .endsWith("module:lib\np\n");
  }

  @Test
  void theClassesLeaveAModuleWhoseDescriptorIsDeleted() throws IOException {
    Workspace library = library("library", "src/main/java");
    library.compile("classes", "--release 9 src/main/java").assertClean();
    Files.delete(library.home.resolve("src/main/java/module-info.java"));
    library.assertUpdates("--allow all");
    assertThat(library.site().text("element-list")).isEqualTo("p\np.friend\np.internal\n");
    library.site().assertSound(Set.of());
  }
}
