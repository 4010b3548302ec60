package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavadocSettingsTest {
  @TempDir Path temp;

  private final Session session = new Session();

  private JavadocSettings read(String configuration) throws Exception {
    return read("3.12.0", "", configuration);
  }

  private JavadocSettings read(String version, String properties, String configuration)
      throws Exception {
    MavenProject project =
        session.project(
            temp,
            """
            <inceptionYear>2020</inceptionYear><organization><name>Acme</name></organization>
            <properties>
              <project.build.outputTimestamp>2024-05-01T00:00:00Z</project.build.outputTimestamp>%s
            </properties>
            <build><pluginManagement><plugins><plugin>
              <artifactId>maven-javadoc-plugin</artifactId><version>%s</version>
              <configuration>%s</configuration>
            </plugin></plugins></pluginManagement></build>
            """
                .formatted(properties, version, configuration));
    project.addCompileSourceRoot(temp.toString());
    return new JavadocSettings(session.settings(project).pom);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <doctitle>&lt;h1>Acme API&lt;/h1></doctitle><windowtitle>A</windowtitle> | [title=Acme API]
      <bottom>© {inceptionYear}-{currentYear} {organizationName}</bottom> | [footer=© 2020-2024 Acme]
      <excludePackageNames>*.internal:a.b.*, c</excludePackageNames> | [exclude=*.internal., exclude=c.]
      <groups><group><title>Core</title><packages>a:b*</packages></group></groups> | [group=Core:a.,b*]
      <tags><tag><name>todo</name><head>To do:</head></tag><tag><name>param</name></tag></tags> | [tag=todo:To do:]
      <tags><tag><name>goal</name><placement>X</placement></tag></tags><author>false</author> | [tag=author, tag=goal:]
      <show>public</show><linksource>false</linksource><doclint>none</doclint> | [source=off, show=public]
      <quiet>true</quiet><links><link>https://docs.oracle.com/javase/8/docs/api</link></links> | [link=https://docs.oracle.com/javase/8/docs/api]
      <tags><tag><name>wip</name><placement>Xa</placement><head>Draft</head></tag><tag><name>x\\:y</name><head>Why</head></tag></tags> | [tag=wip:, tag=x\\:y:Why]
      <additionalOptions>-quiet -tag "apiNote:a:API note:"</additionalOptions> | [tag=apiNote:API note:]
      <additionalOptions>${unset}</additionalOptions><links><link>${unset}</link></links> | []
      <sourceFileExcludes><e>**/module-info.java</e></sourceFileExcludes> | [layout=flat]
      <legacyMode>true</legacyMode> | [layout=flat]
      <source>1.8</source> | [link=https://docs.oracle.com/javase/8/docs/api/, layout=flat]
      <source>8</source><release>11</release><detectJavaApiLink>false</detectJavaApiLink> | []
      <failOnWarnings>true</failOnWarnings><doclint>none</doclint> | [deny=broken-link]
      <failOnWarnings>true</failOnWarnings><doclint>html</doclint> | [deny=broken-link, deny=invalid-html]
      <failOnWarnings>true</failOnWarnings><failOnError>false</failOnError> | []
      <failOnWarnings>true</failOnWarnings><additionalJOption>-Xdoclint:all,-missing,-html,-syntax,-reference</additionalJOption> | [deny=broken-link, deny=html-accessibility]
      <overview>missing.html</overview> | []
      <sourceFileExcludes><e>**/*Impl.java</e><e>a/b/Old.java</e></sourceFileExcludes> | [hide=*Impl, hide=a.b.Old]
      <sourceFileExcludes><e>**/internal/**</e><e>a/gen/*.java</e><e>**/b/c/**/*.java</e></sourceFileExcludes> | [exclude=*.internal, exclude=a.gen., exclude=*b.c]
      """)
  void aSettingBecomesAnOption(String configuration, String options) throws Exception {
    JavadocSettings settings = read(configuration);
    assertThat(settings.options.toString()).isEqualTo(options);
    assertThat(settings.lost).isEmpty();
  }

  @Test
  void propertiesCountWhereTheElementIsAbsent() throws Exception {
    String properties =
        "<maven.javadoc.failOnWarnings>true</maven.javadoc.failOnWarnings><doclint>none</doclint>";
    assertThat(read("3.12.0", properties, "").options.toString()).isEqualTo("[deny=broken-link]");
    assertThat(read("3.12.0", properties, "<failOnWarnings>false</failOnWarnings>").options)
        .isEmpty();
  }

  @Test
  void theJdkDocsOfAReleaseOlderThanTheCodeAreNotLinked() throws Exception {
    String code = "<maven.compiler.release>11</maven.compiler.release>";
    assertThat(read("3.12.0", code, "<source>8</source>").options.toString())
        .isEqualTo("[layout=flat]");
  }

  @Test
  void aLaterStarIsOneNameButCoveredMoreBeforeVersion3() throws Exception {
    for (String folder : List.of("a/b", "a/b/c", "a/b/c/d")) {
      Files.writeString(Files.createDirectories(temp.resolve(folder)).resolve("T.java"), "");
    }
    String patterns = "<excludePackageNames>*.b.*</excludePackageNames>";
    assertThat(read(patterns).options.toString()).isEqualTo("[exclude=a.b.c.]");
    assertThat(read("2.10.4", "", patterns).options.toString()).isEqualTo("[exclude=*.b.*]");
  }

  @Test
  void whatHasNoCounterpartIsNamedAndTheRestStillApplies() throws Exception {
    JavadocSettings settings =
        read(
            "<doclet>x.Y</doclet><links><link>https://example.org/api</link></links><excludePackageNames>a/b:c</excludePackageNames>");
    assertThat(settings.lost).containsExactly("doclet", "excludePackageNames", "links");
    assertThat(settings.options.toString()).isEqualTo("[exclude=c.]");
  }
}
