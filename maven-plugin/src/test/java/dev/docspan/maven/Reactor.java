package dev.docspan.maven;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;

/**
 * Writes a build of several modules, whose parent declares DocSpan. Starting Maven takes longer
 * than a small module does, so each case is a module, and one run builds them all.
 */
final class Reactor {
  private static final Map<String, String> VERSIONS =
      Map.of(
          "antrun", "3.1.0",
          "clean", "3.2.0",
          "compiler", "3.16.0",
          "install", "3.1.4",
          "jar", "3.4.2",
          "javadoc", "3.12.0",
          "resources", "3.3.1",
          "shade", "3.6.2",
          "surefire", "3.6.1");

  final BuiltProject project;
  private String module = "";

  /**
   * @param elements further ones of the parent's POM
   * @param plugins the parent's plugins, among them [#docSpan]
   */
  Reactor(String name, String elements, String plugins) throws IOException {
    project = new BuiltProject(name);
    if (project.has("")) {
      project.delete("");
    }
    String managed =
        new TreeMap<>(VERSIONS)
            .entrySet().stream()
                .map(each -> plugin(each.getKey(), "<version>" + each.getValue() + "</version>"))
                .collect(joining("\n"));
    project.write(
        "pom.xml",
        """
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          <groupId>org.example.%s</groupId><artifactId>all</artifactId><version>2.5</version>
          <packaging>pom</packaging>
          <properties>
            <maven.compiler.release>17</maven.compiler.release>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          </properties>
          <modules></modules>
          %s
          <build>
            <pluginManagement><plugins>%s</plugins></pluginManagement>
            <plugins>%s</plugins>
          </build>
        </project>
        """
            .formatted(name, elements, managed, plugins));
  }

  /** The declaration of DocSpan with this configuration. */
  static String docSpan(String configuration) {
    return docSpanWith(configuration(configuration));
  }

  static String docSpanWith(String elements) {
    return "<plugin><groupId>dev.docspan</groupId><artifactId>docspan-maven-plugin</artifactId><version>%s</version><extensions>true</extensions>%s</plugin>"
        .formatted(System.getProperty("docspan.version"), elements);
  }

  /** One of Maven's own plugins. */
  static String plugin(String name, String elements) {
    return "<plugin><artifactId>maven-%s-plugin</artifactId>%s</plugin>".formatted(name, elements);
  }

  static String configuration(String elements) {
    return "<configuration>" + elements + "</configuration>";
  }

  static String execution(String phase, String goal, String configuration) {
    return "<executions><execution><id>extra</id><phase>%s</phase><goals><goal>%s</goal></goals>%s</execution></executions>"
        .formatted(phase, goal, configuration(configuration));
  }

  /** The dependency on another module. */
  static String needs(String name) {
    return "<dependencies><dependency><groupId>${project.groupId}</groupId><artifactId>%s</artifactId><version>2.5</version></dependency></dependencies>"
        .formatted(name);
  }

  static String jarOf(String name) {
    return "%s/target/%s-2.5-javadoc.jar".formatted(name, name);
  }

  /** Adds a module, into which the files that follow go. */
  @CanIgnoreReturnValue
  Reactor module(String name, String elements, String... plugins) throws IOException {
    module = name;
    project.edit("pom.xml", "</modules>", "<module>" + name + "</module></modules>");
    return file(
        "pom.xml",
        """
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          <parent><groupId>org.example.%s</groupId><artifactId>all</artifactId><version>2.5</version></parent>
          <artifactId>%s</artifactId>
          %s
          <build><plugins>%s</plugins></build>
        </project>
        """
            .formatted(project.home.getFileName(), name, elements, String.join("\n", plugins)));
  }

  @CanIgnoreReturnValue
  Reactor file(String path, String text) throws IOException {
    project.write(module + "/" + path, text);
    return this;
  }

  /** Adds a type, whose name is given with its package. */
  @CanIgnoreReturnValue
  Reactor type(String name, String code) throws IOException {
    return file(
        "src/main/java/" + name.replace('.', '/') + ".java",
        "package " + name.substring(0, name.lastIndexOf('.')) + ";\n" + code + "\n");
  }

  /** Adds the interface `Api`, in a package that has the module's name. */
  @CanIgnoreReturnValue
  Reactor api(String comment) throws IOException {
    return type(module + ".Api", "/** " + comment + " */\npublic interface Api {}");
  }

  /** Puts a jar of an earlier release of the current module into the tests' local repository. */
  @CanIgnoreReturnValue
  Reactor released(String version, String ending, Map<String, byte[]> entries) throws IOException {
    Path folder =
        Files.createDirectories(
            Path.of(
                "target/repository/org/example",
                project.home.getFileName().toString(),
                module,
                version));
    try (JarOutputStream jar =
        new JarOutputStream(
            Files.newOutputStream(folder.resolve(module + "-" + version + ending)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return this;
  }
}
