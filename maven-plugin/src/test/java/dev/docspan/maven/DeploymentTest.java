package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeploymentTest {
  private static final Map<String, String> PARTS =
      Map.of(
          "PORTAL",
          "<groupId>org.sonatype.central</groupId><artifactId>central-publishing-maven-plugin</artifactId>",
          "STAGING",
          "<groupId>org.sonatype.plugins</groupId><artifactId>nexus-staging-maven-plugin</artifactId>",
          "TO_OSS",
          "<distributionManagement><repository><url>https://oss.sonatype.org/staging</url></repository></distributionManagement>",
          "TO_COMPANY",
          "<distributionManagement><repository><url>https://repo.example.org</url></repository></distributionManagement>",
          "[",
          "<build><plugins><plugin>",
          "]",
          "</plugin></plugins></build>");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <url>https://example.org</url> | false | false
      TO_OSS | true | false
      TO_COMPANY | false | false
      [PORTAL] | true | false
      <profiles><profile>[PORTAL]</profile></profiles> | true | false
      TO_COMPANY<profiles><profile>[PORTAL]</profile></profiles> | false | false
      [STAGING<configuration><nexusUrl>https://s01.oss.sonatype.org/</nexusUrl></configuration>] | true | false
      [STAGING<configuration><nexusUrl>https://nexus.example.org/</nexusUrl></configuration>] | false | false
      [PORTAL<configuration><skipPublishing>true</skipPublishing></configuration>] | false | true
      <artifactId>it</artifactId>[PORTAL<configuration><excludeArtifacts><e>it</e></excludeArtifacts></configuration>] | false | true
      TO_OSS<properties><maven.deploy.skip>true</maven.deploy.skip></properties> | false | true
      TO_OSS[<artifactId>maven-deploy-plugin</artifactId><configuration><skip>true</skip></configuration>] | false | true
      """)
  void thePomTellsWhereAModuleGoes(String elements, boolean central, boolean skipped)
      throws Exception {
    String pom = elements;
    for (Map.Entry<String, String> part : PARTS.entrySet()) {
      pom = pom.replace(part.getKey(), part.getValue());
    }
    Session session = new Session();
    Deployment deployment = new Deployment(session.settings(session.project(folder, pom)).pom);

    assertThat(deployment.goesToCentral()).isEqualTo(central);
    assertThat(deployment.isSkipped()).isEqualTo(skipped);
  }
}
