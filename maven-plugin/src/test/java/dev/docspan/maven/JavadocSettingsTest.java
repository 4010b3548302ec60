package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import java.io.StringReader;
import java.nio.file.Path;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavadocSettingsTest {
  @TempDir Path temp;

  private JavadocSettings read(String configuration) throws Exception {
    String pom =
        "<project><inceptionYear>2020</inceptionYear><organization><name>Acme</name></organization>"
            + "<properties><project.build.outputTimestamp>2024-05-01T00:00:00Z</project.build.outputTimestamp></properties>"
            + "<build><pluginManagement><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId><configuration>"
            + configuration
            + "</configuration></plugin></plugins></pluginManagement></build></project>";
    MavenProject project = new MavenProject(new MavenXpp3Reader().read(new StringReader(pom)));
    project.setFile(temp.resolve("pom.xml").toFile());
    return new JavadocSettings(project);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <doctitle>&lt;h1>Acme API&lt;/h1></doctitle><windowtitle>A</windowtitle> | [title=Acme API]
      <bottom>© {inceptionYear}-{currentYear} {organizationName}</bottom> | [footer=© 2020-2024 Acme]
      <excludePackageNames>*.internal:a.b.*, c</excludePackageNames> | [exclude=*.internal, exclude=a.b.*, exclude=c]
      <groups><group><title>Core</title><packages>a:b*</packages></group></groups> | [group=Core:a,b*]
      <tags><tag><name>todo</name><head>To do:</head></tag><tag><name>param</name></tag></tags> | [tag=todo:To do:]
      <tags><tag><name>goal</name><placement>X</placement></tag></tags><author>false</author> | [tag=author, tag=goal:]
      <show>public</show><linksource>false</linksource><doclint>none</doclint> | [source=off, show=public]
      <quiet>true</quiet><links><link>https://docs.oracle.com/javase/8/docs/api</link></links> | []
      <overview>missing.html</overview> | []
      <sourceFileExcludes><e>**/*Impl.java</e><e>a/b/Old.java</e></sourceFileExcludes> | [hide=*Impl, hide=a.b.Old]
      <sourceFileExcludes><e>**/internal/**</e><e>a/gen/*.java</e><e>**/b/c/**/*.java</e></sourceFileExcludes> | [exclude=*.internal, exclude=a.gen, exclude=*b.c]
      """)
  void aSettingBecomesAnOption(String configuration, String options) throws Exception {
    JavadocSettings settings = read(configuration);
    assertThat(settings.options.toString()).isEqualTo(options);
    assertThat(settings.lost).isEmpty();
  }

  @Test
  void whatHasNoCounterpartIsNamedAndTheRestStillApplies() throws Exception {
    JavadocSettings settings =
        read(
            "<doclet>x.Y</doclet><links><link>https://example.org/api</link></links><excludePackageNames>a/b:c</excludePackageNames>");
    assertThat(settings.lost).containsExactly("doclet", "excludePackageNames", "links");
    assertThat(settings.options.toString()).isEqualTo("[exclude=c]");
  }
}
