package dev.docspan;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Maven, Gradle and Ant on the very lines that the manual shows. */
@Tag("oneJdk")
class BuildToolsIT {
  private static final String VERSION = System.getProperty("docspan.version");

  @TempDir Path temp;

  /** The first block of code after a heading of one of the manual's pages. */
  private static String lines(String page, String heading) throws IOException {
    Matcher block =
        Pattern.compile(
                "(?s)\n#+ "
                    + Pattern.quote(heading)
                    + "\n.*?```(?:xml|groovy|java[^\n]*)\n(.*?)```")
            .matcher(Files.readString(Project.ROOT.resolve(page)));
    assertWithMessage("%s has a block under %s", page, heading).that(block.find()).isTrue();
    return block.group(1);
  }

  /** What the manual puts inside the compiler plugin's `configuration`. */
  private static String manualsConfiguration() throws IOException {
    return lines("docs/build-tools.md", "By hand")
        .replaceFirst("(?s).*<configuration>(.*)</configuration>.*", "$1");
  }

  private static void run(Path folder, String javaHome, String... command)
      throws IOException, InterruptedException {
    Tools.Result result = start(folder, javaHome, command);
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
    assertThat(result.output()).doesNotContain("[docspan");
  }

  private static Tools.Result start(Path folder, String javaHome, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", javaHome);
    builder.environment().remove("MAVEN_PROJECTBASEDIR");
    for (String variable : List.of("MAVEN_OPTS", "GRADLE_OPTS", "ANT_OPTS")) {
      builder.environment().put(variable, String.join(" ", Tools.QUICK_JVM));
    }
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Tools.Result(process.waitFor(), output);
  }

  /** Debian's Gradle and Ant do not start on JDK 25. */
  private static String jdk17() {
    String jdk =
        Runtime.version().feature() == 17 ? Tools.THIS_JDK.toString() : System.getenv("JDK17_HOME");
    Tools.require(jdk != null, "JDK 17, or JDK17_HOME");
    return jdk;
  }

  private void maven(Project project, String... arguments)
      throws IOException, InterruptedException {
    run(project.home, Tools.THIS_JDK.toString(), mavenCommand(arguments));
  }

  /** Maven, with the packaged artifact in a repository of its own, and the user's as a cache. */
  private String[] mavenCommand(String... arguments) throws IOException {
    Path group = temp.resolve("repository/dev/docspan");
    for (List<String> file :
        List.of(
            List.of("processor/target/docspan.jar", "docspan", ".jar"),
            List.of("processor/target/reduced-pom.xml", "docspan", ".pom"),
            List.of("pom.xml", "docspan-parent", ".pom"))) {
      Files.copy(
          Project.ROOT.resolve(file.get(0)),
          Files.createDirectories(group.resolve(file.get(1)).resolve(VERSION))
              .resolve(file.get(1) + "-" + VERSION + file.get(2)),
          StandardCopyOption.REPLACE_EXISTING);
    }
    String cache =
        "<id>cache</id><url>"
            + Path.of(System.getProperty("maven.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
    Path settings =
        Files.writeString(
            temp.resolve("settings.xml"),
            "<settings><profiles><profile><id>cache</id><repositories><repository>"
                + cache
                + "</repository></repositories><pluginRepositories><pluginRepository>"
                + cache
                + "</pluginRepository></pluginRepositories></profile></profiles><activeProfiles><activeProfile>cache</activeProfile></activeProfiles></settings>");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-ntp",
                "-gs",
                settings.toString(),
                "-Dmaven.repo.local=" + temp.resolve("repository")));
    command.addAll(List.of(arguments));
    return command.toArray(String[]::new);
  }

  private static String pom(String name, String content, String compiler, String plugins) {
    return "<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>"
        + name
        + "</artifactId><version>1.0</version><properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>"
        + content
        + "<build><plugins><plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin><plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version><configuration><skipTests>true</skipTests></configuration></plugin>"
        + "<plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version><configuration>"
        + compiler
        + "</configuration></plugin>"
        + plugins
        + "</plugins></build></project>";
  }

  @Test
  void mavenForkedInAPathWithASpaceWithLombokAndAJavadocJar() throws Exception {
    String lombok =
        "<groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version>";
    String compiler =
        manualsConfiguration()
            .replace(
                "</annotationProcessorPaths>",
                "<path>" + lombok + "</path></annotationProcessorPaths>");
    Project project =
        new Project(temp.resolve("my project"))
            .write(
                "main/java/p/A.java",
                "package p; public class A { /** The size. */ @lombok.Getter private int size; }")
            .write("test/java/p/ATest.java", "package p; public class ATest {}")
            .write(
                "../pom.xml",
                pom(
                    "one",
                    "<dependencies><dependency>" + lombok + "</dependency></dependencies>",
                    compiler + "<fork>true</fork>",
                    lines("docs/build-tools.md", "A javadoc jar")));
    maven(project, "package");
    try (ZipFile jar = new ZipFile(project.home.resolve("target/one-1.0-javadoc.jar").toFile())) {
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.contains(".docspan") || name.contains("ATest"))
                  .toList())
          .isEmpty();
      assertThat(
              Jsoup.parse(jar.getInputStream(jar.getEntry("p/A.html")), "UTF-8", "")
                  .select(".version, .member .text")
                  .eachText())
          .containsExactly("The size.", "1.0");
    }
  }

  @Test
  void aWrongExampleFailsAMavenBuild() throws Exception {
    String source =
        """
        package p;
        /// ```java
        /// assert Sum.of(2, 2) == %d;
        /// ```
        public class Sum { public static int of(int a, int b) { return a + b; } }
        """;
    Project project =
        new Project(temp.resolve("my project"))
            .write("main/java/p/Sum.java", source.formatted(5))
            .write("test/java/ExamplesTest.java", lines("docs/examples.md", "With JUnit"))
            .write(
                "../pom.xml",
                pom(
                        "one",
                        "<dependencies>"
                            + Files.readString(Project.ROOT.resolve("docs/examples.md"))
                                .replaceFirst("(?s).*?(<dependency>.*</dependency>).*", "$1")
                            + "</dependencies>",
                        manualsConfiguration(),
                        "")
                    .replace("<skipTests>true</skipTests>", ""));
    Tools.Result wrong = start(project.home, Tools.THIS_JDK.toString(), mavenCommand("test"));
    assertThat(wrong.exitCode()).isEqualTo(1);
    assertThat(wrong.output()).contains("an assertion failed");
    assertThat(wrong.output()).contains("at p.Sum.example(Sum.java:3)");

    project.write("main/java/p/Sum.java", source.formatted(4));
    Tools.Result right = start(project.home, Tools.THIS_JDK.toString(), mavenCommand("test"));
    assertWithMessage(right.output()).that(right.exitCode()).isEqualTo(0);
    assertThat(right.output()).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
  }

  @Test
  void mavenWithSeveralModulesAtOnce() throws Exception {
    Project project = new Project(temp.resolve("many modules")).write("../.mvn/maven.config", "");
    String parent =
        "<parent><groupId>t</groupId><artifactId>all</artifactId><version>1.0</version></parent>";
    project.write(
        "../pom.xml",
        pom(
            "all",
            "<packaging>pom</packaging><modules><module>a</module><module>b</module><module>c</module></modules>",
            manualsConfiguration()
                .replaceFirst(
                    "(?s)<compilerArgs>.*",
                    Matcher.quoteReplacement(lines("docs/build-tools.md", "Several modules"))),
            ""));
    for (String name : List.of("a", "b", "c")) {
      String dependency =
          name.equals("a")
              ? ""
              : "<dependencies><dependency><groupId>t</groupId><artifactId>a</artifactId><version>1.0</version></dependency></dependencies>";
      project
          .write(
              "../" + name + "/pom.xml",
              "<project><modelVersion>4.0.0</modelVersion>"
                  + parent
                  + "<artifactId>"
                  + name
                  + "</artifactId>"
                  + dependency
                  + "</project>")
          .write(
              "../" + name + "/src/main/java/" + name + "/T.java",
              "package "
                  + name
                  + "; public interface T "
                  + (name.equals("a") ? "" : "extends a.T")
                  + " {}");
    }
    maven(project, "-T", "3", "compile");
    assertThat(
            Jsoup.parse(project.home.resolve("target/docspan/a/T.html").toFile())
                .select("#direct-subinterfaces + ul code")
                .eachText())
        .containsExactly("interface b.T", "interface c.T");
  }

  @Test
  void gradleCompilingSomeOfTheFiles() throws Exception {
    Tools.requireOnPath("gradle");
    String jdk = jdk17();
    Project project =
        new Project(temp)
            .write("main/java/p/A.java", "package p; public class A {}")
            .write("main/java/p/B.java", "package p; public class B {}")
            .write(
                "../build.gradle",
                "apply plugin: 'java'\n" + lines("docs/build-tools.md", "Gradle"));
    Files.copy(Path.of(Project.JAR), temp.resolve("docspan.jar"));
    String[] gradle = {
      "gradle", "--offline", "--no-daemon", "-g", temp.resolve("home").toString(), "compileJava"
    };
    run(temp, jdk, gradle);
    project.write("main/java/p/B.java", "package p; public class B extends A {}");
    run(temp, jdk, gradle);
    assertThat(
            Jsoup.parse(temp.resolve("build/docs/docspan/p/A.html").toFile())
                .select("#direct-subtypes + ul code")
                .text())
        .isEqualTo("class B");
  }

  @Test
  void ant() throws Exception {
    Tools.requireOnPath("ant");
    Project project =
        new Project(temp.resolve("my project"))
            .write("p/A.java", "package p; public class A {}")
            .write(
                "../build.xml",
                "<project default='c'><target name='c'><mkdir dir='classes'/>"
                    + lines("docs/build-tools.md", "Ant")
                    + "</target></project>");
    Files.copy(Path.of(Project.JAR), project.home.resolve("docspan.jar"));
    run(project.home, jdk17(), "ant");
    assertThat(project.site().has("p/A.html")).isTrue();
  }

  @Test
  void withTheManualsUpdateADeniedLintFailsEveryBuild() throws Exception {
    Tools.requireOnPath("ant");
    Project project =
        new Project(temp.resolve("my project"))
            .write("main/java/p/A.java", "package p; /** {@link Nowhere} */ public class A {}")
            .write(
                "../pom.xml",
                pom(
                    "one",
                    "",
                    manualsConfiguration().replace(":DocSpan", ":DocSpan deny=broken-link"),
                    lines("docs/build-tools.md", "Keeping the site current")))
            .write(
                "../build.xml",
                "<project default='c'><target name='c'><mkdir dir='classes'/>"
                    + lines("docs/build-tools.md", "Ant")
                        .replace("\"src\"", "'src/main/java'")
                        .replace(":DocSpan", ":DocSpan deny=broken-link")
                    + "</target></project>");
    Files.copy(Path.of(Project.JAR), project.home.resolve("docspan.jar"));
    for (int run = 0; run < 2; run++) {
      for (Tools.Result result :
          List.of(
              start(project.home, Tools.THIS_JDK.toString(), mavenCommand("compile")),
              start(project.home, jdk17(), "ant"))) {
        assertThat(result.output()).contains("[docspan:broken-link]");
        assertThat(result.exitCode()).isEqualTo(1);
      }
    }
  }
}
