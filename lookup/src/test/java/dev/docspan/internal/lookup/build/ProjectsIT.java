package dev.docspan.internal.lookup.build;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.lookup.testing.Repository;
import dev.docspan.internal.lookup.testing.Sandbox;
import dev.docspan.internal.lookup.testing.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maven and Gradle projects that have no plugin, and have never been built. */
class ProjectsIT {
  @TempDir Path temp;
  private Sandbox sandbox;

  @BeforeEach
  void start() throws Exception {
    sandbox = new Sandbox(temp);
    Shapes.publish(sandbox.repository);
    Shapes.writeProject(sandbox, "");
    sandbox.write(
        "app/src/test/java/app/RoomTest.java",
        "package app; class RoomTest { Object made = new Room().floor(); }");
    sandbox.write("house/src/main/java/module-info.java", "module house { requires app; }");
    sandbox.write(
        "house/src/main/java/house/House.java",
        "package house;\nimport app.*;\npublic class House extends Room { /** Has {@value #DOORS}. */ public static final int DOORS = Square.SIDES; }");
    sandbox.write(
        "app/src/main/java/app/Square.java",
        "package app;\n/** A place in a town. */\npublic class Square { public static final int SIDES = 4; }");
  }

  /** Writes a wrapper that is not executable, as after an unzip, and that counts its runs. */
  private void wrapper(String name, String command) throws IOException {
    sandbox.write(
        name, "echo run >> '" + temp.resolve("runs") + "'\nexec " + command + " \"$@\"\n");
  }

  private long runs() throws IOException {
    return Files.readAllLines(temp.resolve("runs")).size();
  }

  private Sandbox.Run doc(String folder, String... arguments) throws Exception {
    return sandbox.runIn(
        folder,
        Sandbox.docspan(
            Stream.concat(Stream.of("doc"), Stream.of(arguments)).toArray(String[]::new)));
  }

  private void assertKnowsTheProject(String tool) throws Exception {
    Sandbox.Run first = doc("house/src", "House#floor");
    assertThat(first.err()).matches("Running " + tool + " in .*\n");
    assertThat(first.text())
        .containsMatch("(?s)Inherited from `app.Room`, in org.example:app:0.1.*Gives the floor.");
    assertThat(doc("", "Square").text())
        .containsMatch(
            "(?s)^# class app.Square.*## Others of this name\n\n- `shapes.Square` \\(org.example:shapes:2.0\\)");
    assertThat(doc("", "--uses", "Room#floor").text())
        .containsMatch("(?s)app/src/test/java/app/RoomTest.java.*Line 1");
    assertThat(doc("", "shapes.Square#area").text()).contains("square metres");
    assertThat(runs()).isEqualTo(1);
  }

  @Test
  void mavenIsAskedAgainOnlyWhenABuildFileChanges() throws Exception {
    wrapper("mvnw", Path.of(System.getProperty("maven.home"), "bin", "mvn").toString());
    String start = "<project><modelVersion>4.0.0</modelVersion>";
    sandbox.write(
        "pom.xml",
        start
            + Repository.ids("org.example:all:0.1")
            + "<packaging>pom</packaging><modules><module>app</module><module>house</module></modules></project>");
    sandbox.write(
        "house/pom.xml",
        start
            + Repository.ids("org.example:house:0.1")
            + "<dependencies>"
            + Repository.dependency("org.example:app:0.1", "")
            + "</dependencies></project>");
    assertKnowsTheProject("Maven");

    assertThat(doc("", "House#DOORS").text()).contains("Has `4`.");
    sandbox.edit("app/src/main/java/app/Square.java", "= 4", "= 5");
    assertThat(doc("", "House#DOORS").text()).contains("Has `5`.");
    sandbox.edit(
        Shapes.APP, "Gives the floor. */", "Gives the ground. */ public void sweep( {}\n/** */");
    assertThat(doc("", "Room").text())
        .containsMatch("(?s)This file has an error.*Gives the ground");
    Files.delete(temp.resolve("app/src/main/java/app/Square.java"));
    sandbox.edit("app/pom.xml", "2.0", "1.0");
    assertThat(doc("", "Square").text()).contains("The old square.");
    assertThat(runs()).isEqualTo(2);
    try (Stream<Path> files = Files.walk(temp.resolve("app"))) {
      assertThat(files.filter(file -> file.endsWith("target"))).isEmpty();
    }

    sandbox.edit("app/pom.xml", "</dependencies>", "");
    doc("", "Square")
        .failedWith(2, "Maven cannot read the project in " + sandbox.home + ": Non-parseable POM");
  }

  @Test
  @Tag("oneJdk")
  void gradleIsAskedThroughAnInitScript() throws Exception {
    Sandbox.require(System.getenv("GRADLE8_HOME") != null, "GRADLE8_HOME");
    sandbox.environment.put(
        "GRADLE_USER_HOME", Path.of("target/gradle").toAbsolutePath().toString());
    wrapper("gradlew", System.getenv("GRADLE8_HOME") + "/bin/gradle --no-daemon");
    Files.delete(temp.resolve("app/pom.xml"));
    sandbox.write("settings.gradle", "include 'app', 'house'");
    sandbox.write(
        "gradle.properties",
        "org.gradle.configuration-cache=true\norg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    sandbox.write(
        "build.gradle",
        """
        subprojects {
          apply plugin: 'java-library'
          group = 'org.example'
          version = '0.1'
          repositories { maven { url = '%s' } }
        }
        project(':app').dependencies.add('implementation', '%s')
        project(':house').dependencies.add('api', project(':app'))
        """
            .formatted(sandbox.repository.folder.toUri(), Shapes.SHAPES));
    assertKnowsTheProject("Gradle");
    sandbox.write("app/build.gradle", "throw new GradleException('the roof leaks')");
    doc("", "Square").failedWith(2, "the roof leaks");
  }
}
