package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path module;

  private final Session session = new Session();

  private MavenProject project(String artifact, String configuration) throws Exception {
    return session.project(
        module,
        "<build><plugins><plugin>%s<configuration>%s</configuration></plugin></plugins></build>"
            .formatted(artifact, configuration));
  }

  private MavenProject configured(String configuration) throws Exception {
    return project(
        "<groupId>dev.docspan</groupId><artifactId>docspan-maven-plugin</artifactId>",
        configuration);
  }

  private String settings(MavenProject project) {
    return session.settings(project).all().stream()
        .map(Setting::toString)
        .collect(Collectors.joining(" "))
        .replace(module.toString(), "@");
  }

  @Test
  void everyOptionIsAParameter() {
    assertThat(Stream.of(OptionParameters.class.getDeclaredFields()).map(Field::getName).toList())
        .containsExactlyElementsIn(Stream.of(Option.values()).map(Option::key).toList());
  }

  @Test
  void lintsKeepTheirOrderAndTheCommandLineComesLast() throws Exception {
    MavenProject project =
        configured("<deny>all</deny><allow>bare-url, private-link</allow><json>true</json>");
    assertThat(settings(project)).isEqualTo("deny=all allow=bare-url allow=private-link json=on");

    session.request.getUserProperties().setProperty("docspan.warn", "all");
    assertThat(settings(project)).endsWith("json=on warn=all");
  }

  @Test
  void aGivenLinkComesBeforeOneThatIsCarriedOver() throws Exception {
    MavenProject project =
        project("<artifactId>maven-javadoc-plugin</artifactId>", "<release>17</release>");
    project.setGroupId("org.example");
    project.setArtifactId("lib");
    project.setVersion("1");
    project.getBuild().setDirectory("target");
    String given = "https://docs.oracle.com/en/java/javase/21/docs/api/";
    session.request.getUserProperties().setProperty("docspan.link", given);

    assertThat(Setting.valuesOf(Option.LINK, SiteOptions.ofModule(session.settings(project))))
        .containsExactly(given, "https://docs.oracle.com/javase/17/docs/api/")
        .inOrder();
  }

  @Test
  void anEmptyPropertyTakesAnOptionBack() throws Exception {
    MavenProject project = configured("<url>https://example.org</url><title>T</title>");
    session.request.getUserProperties().setProperty("docspan.url", "");

    assertThat(settings(project)).isEqualTo("title=T");
  }

  @Test
  void anExecutionsElementsWinButItsSkipIsItsOwn() throws Exception {
    MavenProject project =
        project(
            """
            <groupId>dev.docspan</groupId><artifactId>docspan-maven-plugin</artifactId>
            <executions>
              <execution><id>a</id><configuration><title>Own</title><skip>true</skip></configuration></execution>
              <execution><id>b</id><configuration><title>Common</title></configuration></execution>
              <execution><id>c</id><phase>none</phase><configuration><json>true</json></configuration></execution>
            </executions>
            """,
            "<title>Common</title><deny>all</deny>");

    assertThat(settings(project)).isEqualTo("deny=all title=Own");
    assertThat(session.settings(project).isSkipped()).isFalse();
  }

  @Test
  void aModulesLintsComeAfterThoseOfItsParent() throws Exception {
    MavenProject project = configured("<deny>broken-link</deny><allow>all</allow>");
    project.setOriginalModel(configured("<deny>broken-link</deny>").getModel());
    project.setParent(configured("<allow>all</allow>"));

    assertThat(settings(project)).isEqualTo("allow=all deny=broken-link");
  }

  @Test
  void aHandWrittenFlagIsReadAsJavacsPluginReadsIt() throws Exception {
    MavenProject project =
        project(
            "<artifactId>maven-compiler-plugin</artifactId>",
            "<compilerArgs><arg>-Xplugin:DocSpan title=\"Acme tools\" deny=all allow=bare-url</arg></compilerArgs>");

    assertThat(settings(project)).isEqualTo("title=Acme tools deny=all allow=bare-url");
  }

  @Test
  void aConfigFileGivesItsOptionsAndEachPathIsResolved() throws Exception {
    Files.writeString(
        Files.createDirectory(module.resolve("conf")).resolve("docs.properties"),
        "snippets = ../demo\ntitle = First");

    assertThat(
            settings(
                configured(
                    "<baseline>1.0:a.jar;2.0:b.jar</baseline><title>Second</title><config>conf/docs.properties</config>")))
        .isEqualTo(
            "snippets=@/demo title=First baseline=1.0:@/a.jar baseline=2.0:@/b.jar title=Second");
  }
}
