package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Maps;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources that javac takes, however large or odd, and wherever they come from. */
class SturdinessIT {
  private static final String PLAIN =
      """
      package p;

      /**
       * WORD, {@link #WORD}.
       *
       * <h2>TITLE I</h2>
       */
      public class Item {
        /// A [Item] with `WORD`.
        ///
        /// ```
        /// int WORD = 1;
        /// ```
        public int WORD;

        public int get() {
          return WORD;
        }
      }
      """;

  @TempDir Path temp;

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }

  /** Runs javac as a process, and expects no message. */
  private void javac(Project project, Map<String, String> environment, String... flags)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Tools.THIS_JDK.resolve("bin/javac").toString(),
                "-encoding",
                "UTF-8",
                "-d",
                project.classes.toString(),
                "-processorpath",
                Project.JAR,
                "-Xplugin:DocSpan out=" + project.out));
    command.addAll(List.of(flags));
    project.javaFiles().forEach(file -> command.add(file.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(process.waitFor()).isEqualTo(0);
  }

  @Test
  void largeCodeNeedsNoLargerHeapOrStack() throws Exception {
    Project project =
        new Project(temp)
            .write(
                "Sum.java",
                "public class Sum { int a; int f() { return "
                    + join(1000, " + ", i -> "a")
                    + "; } }")
            .write(
                "Chain.java",
                "public class Chain { Chain a() { return this" + ".a()".repeat(400) + "; } }")
            .write(
                "Ladder.java",
                "public class Ladder { int a; void f() { "
                    + join(500, " else ", i -> "if (a == " + i + ") { f(); }")
                    + " } }")
            .write(
                "Wide.java",
                "public class Wide {\n"
                    + join(
                        10_000,
                        "\n",
                        i -> "/** Like {@link #m0()}. */ public void m" + i + "() { m0(); }")
                    + "}")
            .write(
                "Line.java",
                "public class Line { int a; "
                    + join(
                        2000,
                        " ",
                        i -> "int f" + i + "() { return a; /* " + "x".repeat(1000) + " */ }")
                    + " }");
    javac(project, Map.of(), "-J-Xmx512m");
    Pages site = project.site();
    assertThat(site.page("src-html/Sum.html").select("#source a[href='#Sum.a']")).hasSize(1000);
    assertThat(site.page("src-html/Chain.html").select("#source a[href='#Chain.a()']"))
        .hasSize(400);
    assertThat(site.page("src-html/Ladder.html").select("#source a[href='#Ladder.a']"))
        .hasSize(500);
    assertThat(site.page("src-html/Line.html").select("#source a[href='#Line.a']")).hasSize(2000);
    assertThat(site.page("Wide.html").select("section.member")).hasSize(10_001);
  }

  @Test
  void namesThatDifferOnlyInCaseKeepTheirPagesAndModels() throws IOException {
    Project project =
        new Project(temp)
            .write(
                "p/Name.java",
                "package p; /** Upper. */ public class Name extends name { public int n, N; }")
            .write("p/name.java", "package p; /** Lower. */ public class name {}");
    assumeTrue(project.javaFiles().size() == 2, "this file system ignores case");
    project.compile().assertClean();
    project.options("title=Again").compile("p/name.java").assertClean();
    assertThat(project.site().text("p/Name.html")).contains("Upper.");
    assertThat(project.site().text("p/name.html")).contains("Lower.");
    project.site().assertSound(Set.of());
  }

  @Test
  void sourcesInMemoryMayHaveNamesTooLongForAFile() throws IOException {
    String name = "名".repeat(100);
    String folder = "p".repeat(300);
    String code =
        "package q."
            + folder
            + "; /** See {@link "
            + name
            + "A}. */ public class "
            + name
            + " { public static class "
            + name
            + "A {} "
            + name
            + "A a; }";
    JavaFileObject source =
        new SimpleJavaFileObject(
            URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return code;
          }
        };
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter console = new StringWriter();
    try (JavaFileManager nowhere =
        new ForwardingJavaFileManager<>(compiler.getStandardFileManager(null, null, UTF_8)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String type, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
              @Override
              public OutputStream openOutputStream() {
                return OutputStream.nullOutputStream();
              }
            };
          }
        }) {
      assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "needs a UTF-8 locale");
      assertThat(
              compiler
                  .getTask(
                      console,
                      nowhere,
                      null,
                      List.of(
                          "-proc:none",
                          "-processorpath",
                          Project.JAR,
                          "-Xplugin:DocSpan out=" + temp),
                      null,
                      List.of(source))
                  .call())
          .isTrue();
    }
    assertThat(console.toString()).isEmpty();
    Pages site = new Pages(temp);
    assertThat(site.page("allclasses-index.html").select(".rows dt a").eachText())
        .containsExactly(name, name + "." + name + "A");
    site.assertSound(Set.of());
  }

  private Project clean(String word) throws IOException {
    Project clean =
        new Project(temp.resolve("clean")).write("p/Item.java", PLAIN.replace("WORD", word));
    clean.compile().assertClean();
    return clean;
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, größe名",
    "ISO-8859-1, größe",
    "windows-1252, größe",
    "Shift_JIS, 表示ソ",
    "UTF-16, größe名"
  })
  void eachEncodingAndLineEndGivesTheSameSite(String encoding, String word) throws IOException {
    Project clean = clean(word);
    for (String end : List.of("\n", "\r\n", "\r")) {
      Project other =
          new Project(Files.createTempDirectory(temp, "other"))
              .write("p/Item.java", "")
              .encoding(Charset.forName(encoding));
      Files.writeString(
          other.sources.resolve("p/Item.java"),
          PLAIN.replace("WORD", word).replace("\n", end),
          Charset.forName(encoding));
      other.compile().assertClean();
      Folders.assertSame(encoding, other.out, clean.out);
    }
  }

  @ParameterizedTest
  @CsvSource({"C, en", "C.UTF-8, tr"})
  void eachLocaleGivesTheSameSite(String system, String language) throws Exception {
    Project other =
        new Project(temp.resolve("other")).write("p/Item.java", PLAIN.replace("WORD", "Iıİi名"));
    javac(other, Map.of("LC_ALL", system), "-J-Duser.language=" + language);
    Folders.assertSame(system, other.out, clean("Iıİi名").out);
  }

  @Test
  void release8GivesTheSameSiteButForItsLinksToTheJdk() throws IOException {
    Project other =
        new Project(temp.resolve("other")).write("p/Item.java", PLAIN.replace("WORD", "size"));
    other.javac("--release", "8").compile().assertClean();
    assertThat(withoutJdkLinks(other.out)).isEqualTo(withoutJdkLinks(clean("size").out));
  }

  private static Map<String, String> withoutJdkLinks(Path site) throws IOException {
    return Maps.transformValues(
        Folders.contents(site), page -> page.replaceAll("https://docs.oracle.com/[^\"]*", ""));
  }

  @Test
  void sourcesInAJarOrBehindALinkGiveTheSameSite() throws IOException {
    Project clean = clean("size");
    Project linked = new Project(Files.createDirectories(temp.resolve("linked")));
    Files.createSymbolicLink(linked.sources, clean.sources);
    linked.compile("p/Item.java").assertClean();
    Folders.assertSame("behind a link", linked.out, clean.out);

    Project packed = new Project(temp.resolve("packed"));
    try (FileSystem jar =
        FileSystems.newFileSystem(temp.resolve("sources.jar"), Map.of("create", "true"))) {
      Path file = Files.createDirectories(jar.getPath("/p")).resolve("Item.java");
      packed.compile(List.of(Files.copy(clean.sources.resolve("p/Item.java"), file))).assertClean();
    }
    Folders.assertSame("in a jar", packed.out, clean.out);
  }

  @Test
  void modelsThatInheritFromEachOtherStillGiveASite() throws IOException {
    String method = " { /** {@inheritDoc} {@inheritDoc} */ public void f() {} }";
    Project project =
        new Project(temp)
            .options("allow=all warn=internal")
            .write("A.java", "/** {@inheritDoc} */ public class A extends B" + method)
            .write("B.java", "public class B" + method);
    project.compile().assertClean();
    // Only B is compiled again, against an A that the store has not seen.
    project
        .write("A.java", "public class A" + method)
        .compilePlain(List.of(project.sources.resolve("A.java")), project.classes);
    project
        .write("B.java", "/** {@inheritDoc} */ public class B extends A" + method)
        .compile("B.java")
        .assertClean();
    project.site().assertSound(Set.of());
  }

  @Test
  void oneCoreAndManyGiveTheSameSiteAndWarnings() throws Exception {
    Project project = new Project(temp).write("snippet-files/a.txt", "from a file");
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      project.write(
          "T" + i + ".java",
          """
          /// *After* [T%d], {@math x^%1$d} and {@link Missing}.
          public class T%d {
            /** {@snippet file=a.txt} */
            public int field;
          }
          """
              .formatted((i + 1) % 60, i));
      names.append('T').append(i).append(".java\n");
    }
    project.write("names", names.toString());
    List<String> outputs = new ArrayList<>();
    for (int cores : List.of(1, 8)) {
      outputs.add(
          Tools.run(
                  Tools.THIS_JDK,
                  project.sources,
                  "javac",
                  "-J-XX:ActiveProcessorCount=" + cores,
                  "-processorpath",
                  Project.JAR,
                  "-Xplugin:DocSpan out=" + temp.resolve("on" + cores),
                  "-d",
                  project.classes.toString(),
                  "@names")
              .output());
    }
    assertThat(outputs.get(0).lines().filter(line -> line.contains("warning: ")).count())
        .isEqualTo(60);
    assertThat(outputs.get(1)).isEqualTo(outputs.get(0));
    Folders.assertSame("on eight cores", temp.resolve("on8"), temp.resolve("on1"));
    assertThat(new Pages(temp.resolve("on8")).page("T59.html").text()).contains("from a file");
  }

  @Test
  void noThreadOutlivesACompileThatSucceedsOrFails() throws IOException {
    Project project = new Project(temp);
    for (int i = 0; i < 60; i++) {
      project.write("T" + i + ".java", "/** A type. */ public class T" + i + " {}");
    }
    long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    project.compile().assertClean();
    assumeTrue(
        ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() > started, "one core");
    assertThat(project.write("Zed.java", "class Zed { int n = missing; }").compile().succeeded())
        .isFalse();
    assertThat(
            Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("docspan"))
                .toList())
        .isEmpty();
  }
}
