package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.project.MavenProject;
import org.apache.maven.rtinfo.RuntimeInformation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the extension does to a project's model before anything runs. */
class LifecycleTest {
  private static final String DOCSPAN =
      "<plugin><groupId>dev.docspan</groupId><artifactId>docspan-maven-plugin</artifactId><configuration>%s</configuration></plugin>";
  private static final String JAVADOC =
      """
      <plugin><artifactId>maven-javadoc-plugin</artifactId><executions><execution>
        <id>docs</id><phase>prepare-package</phase><goals><goal>javadoc</goal><goal>jar</goal></goals>
      </execution></executions></plugin>
      """;
  private static final String SIGN =
      "<plugin><artifactId>maven-gpg-plugin</artifactId><executions><execution><phase>package</phase><goals><goal>sign</goal></goals></execution></executions></plugin>";

  private record Maven(String getMavenVersion) implements RuntimeInformation {
    @Override
    public boolean isMavenVersion(String oldest) {
      return new ComparableVersion(getMavenVersion).compareTo(new ComparableVersion(oldest)) >= 0;
    }
  }

  @TempDir Path folder;

  private List<String> executions(String maven, String plugins) throws Exception {
    Session session = new Session();
    MavenProject project =
        session.project(folder, "<build><plugins>" + plugins + "</plugins></build>");
    new LifecycleParticipant(null, new Maven(maven)).afterProjectsRead(session.maven);
    return project.getBuildPlugins().stream()
        .flatMap(plugin -> plugin.getExecutions().stream())
        .map(execution -> execution.getPhase() + execution.getGoals())
        .toList();
  }

  @Test
  void thePluginKeepsItsPlaceBeforeTheSigning() throws Exception {
    assertThat(executions("3.8.1", DOCSPAN.formatted("<previous>1</previous>") + SIGN))
        .containsExactly("compile[update]", "package[jar]", "verify[check-urls]", "package[sign]")
        .inOrder();
  }

  @Test
  void itTakesThePlaceAndThePhaseOfTheJavadocThatItReplaces() throws Exception {
    String replacing = DOCSPAN.formatted("<replaceJavadoc>true</replaceJavadoc>");
    assertThat(executions("3.9.0", JAVADOC + SIGN + replacing))
        .containsExactly(
            "prepare-package[report]",
            "prepare-package[jar]",
            "compile[update]",
            "none[javadoc, jar]",
            "package[sign]")
        .inOrder();
  }

  @Test
  void aSkippedPluginLeavesJavadocAloneOnAnyMaven() throws Exception {
    String skipped = DOCSPAN.formatted("<replaceJavadoc>true</replaceJavadoc><skip>true</skip>");
    assertThat(executions("3.6.3", JAVADOC + skipped))
        .containsExactly("prepare-package[javadoc, jar]");
  }

  @Test
  void anOldMavenIsToldWhichOneIsNeeded() {
    assertThat(
            assertThrows(
                MavenExecutionException.class, () -> executions("3.6.3", DOCSPAN.formatted(""))))
        .hasMessageThat()
        .startsWith("DocSpan needs Maven 3.8.1 or later, and this is Maven 3.6.3.");
  }

  @Test
  void m2eIsToldOfEveryGoalButHelp() throws IOException {
    List<String> goals = new ArrayList<>(goalsIn("maven/plugin.xml"));
    goals.remove("help");
    assertThat(goalsIn("m2e/lifecycle-mapping-metadata.xml")).containsExactlyElementsIn(goals);
  }

  private static List<String> goalsIn(String file) throws IOException {
    return Pattern.compile("<goal>(.*?)</goal>")
        .matcher(Files.readString(Path.of("target/classes/META-INF", file)))
        .results()
        .map(goal -> goal.group(1))
        .toList();
  }
}
