package dev.docspan.internal.external;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.OptionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavadocJarTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      package-list | a.b              | a/b/     | <a name="add-int-">      | a/b/T.html#add-int-
      package-list | a.b              | a/b/     | <a name="add(int)">      | a/b/T.html#add(int)
      element-list | a.b              | a/b/     | <a name="add-int-">      | a/b/T.html#add-int-
      element-list | module:m;a.b     | m/a/b/   | <section id="add(int)">  | m/a/b/T.html#add(int)
      element-list | module:m.n;a.b   | a/b/     | <section id="add(int)">  | a/b/T.html#add(int)
      README       | There is no list | m.n/a/b/ | <section id="add(int)">  | m.n/a/b/T.html#add(int)
      """)
  void theLayoutAndTheAnchorsAreThoseOfItsPages(
      String list, String lines, String folder, String anchor, String path) throws Exception {
    Path jar =
        jar(
            Map.of(
                list,
                lines.replace(';', '\n'),
                folder + "package-summary.html",
                "",
                folder + "T.html",
                "<a id=\"skip-navbar-top\">" + anchor));
    OutsideSite site = OutsideSite.read("https://e.org/api," + jar, temp, null);
    Target add =
        new Target(
            new MemberSymbol(new TypeSymbol("a.b", "T"), "add", "int"), "", "a/b/T.html#add(int)");
    assertThat(site.packages().keySet()).containsExactly("a.b");
    assertThat(site.url() + site.pathOf(add, add.docPath())).isEqualTo("https://e.org/api/" + path);
  }

  @Test
  void anEmptyJarHasNoPackagesAndABrokenOneIsAnError() throws Exception {
    assertThat(
            OutsideSite.read("https://e.org," + jar(Map.of("README", "")), temp, null).packages())
        .isEmpty();
    Path broken = Files.writeString(temp.resolve("broken.jar"), "no zip");
    assertThat(
            assertThrows(
                    OptionException.class,
                    () -> OutsideSite.read("https://e.org," + broken, temp, null))
                .text())
        .contains("cannot be read as a jar");
  }

  private Path jar(Map<String, String> files) throws IOException {
    Path jar = temp.resolve("lib-javadoc.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return jar;
  }
}
