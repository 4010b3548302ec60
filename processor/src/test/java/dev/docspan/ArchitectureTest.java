package dev.docspan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.docspan.internal.api.Core;
import dev.docspan.internal.store.Store;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("oneJdk")
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .importUrls(
              Stream.of(DocSpanPlugin.class, Core.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  @Test
  void eachPackageDependsOnlyOnThoseAboveItInTheCodeMap() throws IOException {
    List<String> order =
        Pattern.compile("(?m)^\\| `([\\w.]+)` \\|.*\\|.*\\|$")
            .matcher(Files.readString(Project.ROOT.resolve("docs/architecture.md")))
            .results()
            .map(row -> "dev.docspan.internal." + row.group(1))
            .toList();
    classes()
        .that()
        .resideInAPackage("dev.docspan.internal..")
        .should()
        .resideInAnyPackage(order.toArray(String[]::new))
        .check(CODE);
    for (int i = 0; i + 1 < order.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(i + 1, order.size()).toArray(String[]::new))
          .check(CODE);
    }
  }

  @Test
  void javacStaysInItsPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.docspan", "..internal.javac..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.source..", "javax.lang.model..", "javax.tools..")
        .check(CODE);
    noClasses().should().dependOnClassesThat().resideInAPackage("com.sun.tools..").check(CODE);
  }

  @Test
  void librariesStayInTheirPackages() {
    Map.of(
            "picocli..",
            "cli",
            "org.commonmark..",
            "comment..",
            "freemarker..",
            "page.template",
            "com.github.difflib..",
            "(doctest|cli)",
            "uk.ac.ed.ph..",
            "extension",
            "org.snakeyaml..",
            "documents")
        .forEach(
            (library, home) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage("..internal." + home)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(CODE));
  }

  @Test
  void onlyThePipelineUpdatesAStore() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.pipeline")
        .should()
        .callMethod(Store.class, "open", Path.class, Store.Work.class)
        .check(CODE);
  }

  @Test
  void extensionsSeeOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("dev.docspan.spi")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.docspan.spi", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields().that().areStatic().should().beFinal().check(CODE);
  }
}
