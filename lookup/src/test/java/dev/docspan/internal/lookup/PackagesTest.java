package dev.docspan.internal.lookup;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The code is as its table in `docs/architecture.md` says. */
class PackagesTest {
  private static final String ROOT = Main.class.getPackageName() + ".";
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageDependsOnlyOnThoseAboveIt() throws IOException {
    String manual = Files.readString(Path.of("../docs/architecture.md"));
    List<String> order =
        Pattern.compile("(?m)^\\| `(\\w+)` \\|")
            .matcher(manual.split("## The module lookup", -1)[1].split("\n## ", -1)[0])
            .results()
            .map(row -> ROOT + row.group(1))
            .toList();
    classes()
        .that()
        .resideInAPackage(ROOT + "*")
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
  void librariesStayInTheirPackages() {
    Map.of(
            "org.objectweb..", "jar",
            "org.eclipse.aether..", "build",
            "io.modelcontextprotocol..", "mcp")
        .forEach(
            (library, home) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(ROOT + home)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(CODE));
  }
}
