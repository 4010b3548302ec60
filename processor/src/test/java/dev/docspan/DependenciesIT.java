package dev.docspan;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.testing.Fixture;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Message;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.SourcePage;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links to other projects' docs, and the annotation processor. */
class DependenciesIT {
  private static final String APT =
      String.valueOf(Project.JAR).replace("docspan.jar", "docspan-apt.jar");
  private static final Path PROCESSORS = Project.ROOT.resolve("processor/target/processors");

  @TempDir Path temp;
  private Project library;
  private Project user;

  @BeforeEach
  void setUp() throws IOException {
    library =
        new Project(temp.resolve("library"))
            .write(
                "lib/Box.java",
                "package lib; public class Box {\n/** Puts it in a {@link Box}, <a id='why' href='Box.html#why'>gently</a>.\n@param items what goes in */ public void put(int[] items) {}\n/** HUSH */ private int n; }");
    user =
        new Project(temp.resolve("user"))
            .write(
                "app/App.java",
                "package app; public class App extends lib.Box { public void put(int[] all) { super.put(all); } }");
  }

  private static Outcome process(Project project, String... options) throws IOException {
    return project
        .javac("-processorpath", APT, "-Adocspan.out=" + project.out)
        .javac(options)
        .compilePlain(project.javaFiles(), project.classes);
  }

  @Test
  void aCommentIsInheritedFromADependencysHiddenSupertype() throws IOException {
    library
        .write("lib/Box.java", "package lib; public class Box extends Base {}")
        .write(
            "lib/Base.java",
            "package lib; class Base { /** From below. */ public void put(int[] items) {} }");
    process(library, "-Adocspan.url=https://e.org/api").assertClean();
    process(user.javac("-classpath", library.classes.toString())).assertClean();
    assertThat(user.site().page("app/App.html").getElementById("put(int[])").text())
        .contains("From below.");
  }

  private String callOnSourcePage(String folder) throws IOException {
    String page = "src-html/" + folder + "app/App.html";
    return Pages.resolve(
        page, user.site().page(page).select("#source a:matches(^put$):not([id])").attr("href"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      element-list; lib; https://e.org/api/lib/Box.html#put(int[])
      element-list; module:lib.core|lib; https://e.org/api/lib.core/lib/Box.html#put(int[])
      package-list; lib; https://e.org/api/lib/Box.html#put-int:A-
      """)
  void linkTakesAUrlAndAList(String name, String lines, String expected) throws IOException {
    library.compile().assertClean();
    Path list = Files.writeString(temp.resolve(name), lines.replace("|", "\r\n"));
    user.javac("-classpath", library.classes.toString())
        .options("link=https://e.org/api," + list)
        .compile()
        .assertClean();
    assertThat(callOnSourcePage("")).isEqualTo(expected);
  }

  @Test
  void linkTakesASitesFolder() throws IOException {
    library.compile().assertClean();
    user.javac("-classpath", library.classes.toString())
        .options("link=" + library.out)
        .compile()
        .assertClean();
    assertThat(callOnSourcePage("")).isEqualTo("../../library/site/lib/Box.html#put(int[])");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "processor",
        "modules",
        "plugin",
        "format-1",
        "format-2",
        "format-3",
        "format-4",
        "format-5"
      })
  void aJarsIndexGivesLinksAndInheritedComments(String way) throws Exception {
    String module = way.equals("modules") ? "lib.core/" : "";
    if (way.equals("modules")) {
      library.write("module-info.java", "module lib.core { exports lib; }");
      user.write("module-info.java", "module app { requires transitive lib.core; exports app; }");
    }
    process(library, "-Adocspan.url=https://e.org/api").assertClean();
    if (way.startsWith("format-")) {
      // Written by a release, and never to be made again.
      Files.copy(
          Project.ROOT.resolve("testdata/stores/index-" + way + "/lib.index"),
          library.classes.resolve("META-INF/docspan/lib.index"),
          StandardCopyOption.REPLACE_EXISTING);
    }
    Path jar = temp.resolve("lib.jar");
    Tools.run(
        Tools.THIS_JDK, temp, "jar", "cf", jar.toString(), "-C", library.classes.toString(), ".");
    user.javac(way.equals("modules") ? "--module-path" : "-classpath", jar.toString());
    (way.equals("plugin") ? user.options("link=" + jar).compile() : process(user)).assertClean();
    String folder = way.equals("modules") ? "app/" : "";
    assertThat(callOnSourcePage(folder))
        .isEqualTo("https://e.org/api/" + module + "lib/Box.html#put(int[])");
    Element put = user.site().page(folder + "app/App.html").getElementById("put(int[])");
    assertThat(put.select(".text").eachText())
        .containsAtLeast("Puts it in a Box, gently.", "what goes in");
    assertThat(put.select("a:contains(gently)").attr("href"))
        .isEqualTo("https://e.org/api/" + module + "lib/Box.html#why");
  }

  @Test
  void theProcessorGivesThePluginsSiteForEveryFixture() throws IOException {
    for (Fixture fixture :
        Fixture.all().stream()
            .filter(
                candidate ->
                    candidate.arguments("options").isEmpty()
                        && candidate.jdk() <= Runtime.version().feature())
            .toList()) {
      Project plugin = fixture.copyTo(Files.createTempDirectory(temp, "plugin"));
      Project processor = fixture.copyTo(Files.createTempDirectory(temp, "processor"));
      assertThat(Lists.transform(process(processor).docSpans(), Message::brief))
          .containsExactlyElementsIn(Lists.transform(plugin.compile().docSpans(), Message::brief));
      Folders.assertSame(fixture.toString(), processor.out, plugin.out);
      Folders.deleteFiles(processor.classes, name -> name.startsWith("META-INF/docspan/"));
      Folders.assertSame("classes of " + fixture, processor.classes, plugin.classes);
    }
  }

  @Test
  void theProcessorStartsNoRoundAndClaimsNothing() throws Exception {
    library.write("lib/Old.java", "package lib; @Deprecated public class Old {}");
    String output =
        Tools.run(
                Tools.THIS_JDK,
                library.sources,
                "javac",
                "-d",
                library.classes.toString(),
                "-processorpath",
                APT,
                "-XprintRounds",
                "-XprintProcessorInfo",
                "-Adocspan.out=" + library.out,
                "lib/Old.java")
            .output();
    assertThat(output.lines().filter(line -> line.startsWith("Round ")).toList()).hasSize(2);
    assertThat(output).contains("returns false");
    assertThat(library.site().has("lib/Old.html")).isTrue();
  }

  @Test
  void underProcOnlyThereAreItemPagesAndDiagnostics() throws IOException {
    Outcome outcome =
        process(
            library.write(
                "lib/B.java",
                "package lib; /** {@link Nowhere} */ public class B { public int x = notAnalysed(); void f() { int y = z; } }"),
            "-proc:only");
    assertThat(outcome.succeeded()).isTrue();
    assertThat(outcome.only().text()).contains("`Nowhere` is not in scope");
    assertThat(library.site().page("lib/Box.html").select(".member .text").text())
        .contains("what goes in");
    library.site().assertSound(Set.of());
  }

  @Test
  void withThePluginTheWorkIsDoneOnce() throws IOException {
    library
        .write("lib/B.java", "package lib; /** {@link Nowhere} */ public class B {}")
        .javac("-processorpath", APT, "-Xplugin:DocSpan title=Both");
    assertThat(process(library).only().text()).contains("`Nowhere`");
    assertThat(library.site().page("index.html").title()).isEqualTo("Both");
    assertThat(Files.exists(library.classes.resolve("META-INF/docspan/lib.index"))).isTrue();
  }

  @Test
  void aWrongProcessorOptionIsOneError() throws IOException {
    Outcome outcome = process(library, "-Adocspan.shwo=public");
    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.only().text()).contains("did you mean `-Adocspan.show`?");
  }

  @Test
  void aCompilerWithoutTreesGetsOneNote() {
    List<Object> printed = new ArrayList<>();
    ClassLoader loader = getClass().getClassLoader();
    Object messager =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {Messager.class},
            (self, method, arguments) -> printed.add(arguments[0] + " " + arguments[1]));
    Object environment =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {ProcessingEnvironment.class},
            (self, method, arguments) -> method.getName().equals("getMessager") ? messager : null);
    new DocSpanProcessor().init((ProcessingEnvironment) environment);
    assertThat(printed.toString())
        .matches(
            "\\[NOTE \\[docspan] this compiler gives processors no access[^,]*, so no site is written[^,]*]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xplugin:DocSpan out=site", "-Adocspan.out=site"})
  void besideLombokAndAutoValue(String flag) throws Exception {
    Project project =
        new Project(temp)
            .write(
                "Person.java",
                """
        @lombok.Data @lombok.Builder
        public class Person {
          /** What they are called. */
          @lombok.NonNull private String name;
          private boolean active;

          static String use() { return Person.builder().name("").build().getName(); }
        }
        """)
            .write(
                "Money.java",
                "@com.google.auto.value.AutoValue public abstract class Money { abstract int cents(); static Money of() { return new AutoValue_Money(1); } }");
    String jars =
        Folders.files(PROCESSORS).stream().map(Path::toString).collect(joining(File.pathSeparator));
    Tools.Result result =
        Tools.run(
            Tools.THIS_JDK,
            temp,
            "javac",
            "-d",
            "classes",
            "-cp",
            jars,
            "-processorpath",
            jars + File.pathSeparator + (flag.startsWith("-A") ? APT : Project.JAR),
            flag,
            "src/Person.java",
            "src/Money.java");
    assertThat(result.output()).doesNotContain("docspan");
    assertThat(result.exitCode()).isEqualTo(0);
    Pages site = project.site();
    site.assertSound(Set.of());
    assertThat(site.page("Person.html").getElementById("getName()").select(".text").text())
        .isEqualTo("What they are called.");
    SourcePage source = new SourcePage(site, "src-html/Person.html");
    assertThat(source.text.toString())
        .isEqualTo(Files.readString(project.sources.resolve("Person.java")));
    assertThat(
            source.links.values().stream()
                .map(link -> link.text() + " " + link.attr("href").replaceFirst("https:.*", "jdk"))
                .toList())
        .containsExactly(
            "Person ../Person.html",
            "String jdk",
            "String jdk",
            "Person #Person",
            "builder #Person",
            "name #Person.name",
            "build #Person",
            "getName #Person.name")
        .inOrder();
    assertThat(
            site.page("src-html/Money.html")
                .select("#source a:contains(AutoValue_Money)")
                .attr("href"))
        .isEqualTo("AutoValue_Money.html#AutoValue_Money.new(int)");
  }

  @Test
  void modulesThatShareAnOutMakeOneSiteWhateverTheirOrder() throws IOException {
    Project whole =
        new Project(temp.resolve("whole"))
            .write("m.a/module-info.java", "module m.a { exports a; }")
            .write("m.a/a/I.java", "package a; public interface I { void f(); }")
            .write("m.a/in/Same.java", "package in; public class Same {}")
            .write("m.b/module-info.java", "module m.b { requires m.a; exports b; }")
            .write(
                "m.b/b/C.java",
                "package b; public class C implements a.I { public void f() { new in.Same(); } }")
            .write("m.b/in/Same.java", "package in; public class Same {}");
    whole.javac("--module-source-path", whole.sources.toString()).compile().assertClean();
    assertThat(whole.site().page("m.a/a/I.html").select("#direct-subtypes + ul a").attr("href"))
        .isEqualTo("../../m.b/b/C.html");
    assertThat(
            whole
                .site()
                .page("src-html/m.b/b/C.html")
                .select("#source a:contains(Same)")
                .attr("href"))
        .isEqualTo("../in/Same.html#Same");
    Project apart =
        new Project(temp.resolve("apart")).javac("--module-path", whole.classes.toString());
    for (String module : List.of("m.b", "m.a")) {
      apart
          .run(
              Folders.files(whole.sources.resolve(module)),
              apart.classes.resolve(module),
              "out=" + apart.out)
          .assertClean();
    }
    Folders.assertSame("module by module", apart.out, whole.out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no index", "no processor", "no dependency"})
  void aStoredIndexEndsWithWhatBroughtIt(String change) throws IOException {
    process(library, "-Adocspan.url=https://e.org/api").assertClean();
    process(user.javac("-classpath", library.classes.toString())).assertClean();
    assertThat(new Workspace(user.home).allText()).contains("library.index");
    if (change.equals("no index")) {
      Folders.deleteFiles(library.classes, name -> name.startsWith("META-INF/"));
    }
    if (change.equals("no dependency")) {
      user.write("app/App.java", "package app; public class App {}");
    }
    (change.equals("no processor")
            ? new Project(user.home).javac("-classpath", library.classes.toString()).compile()
            : process(user))
        .assertClean();
    assertThat(new Workspace(user.home).allText()).doesNotContainMatch("library\\.index|e\\.org");
  }

  @Test
  void aDescriptorThatIsCompiledLaterMovesTheLinksOfTheIndex() throws IOException {
    process(library, "-Adocspan.url=https://e.org/api").assertClean();
    library
        .write("module-info.java", "module lib.core { exports lib; }")
        .compilePlain(List.of(library.sources.resolve("module-info.java")), library.classes)
        .assertClean();
    process(user.javac("-classpath", library.classes.toString())).assertClean();
    assertThat(callOnSourcePage(""))
        .isEqualTo("https://e.org/api/lib.core/lib/Box.html#put(int[])");
  }

  @Test
  void theBuildPluginsLearnWhichJarsASiteRefersTo() throws Exception {
    process(library, "-Adocspan.url=https://e.org/api").assertClean();
    Workspace all =
        new Workspace(temp)
            .write("plain/x/X.java", "package x; public class X {}")
            .write("unused/y/Y.java", "package y; public class Y {}");
    for (String name : List.of("plain", "unused")) {
      all.compile(name + "/classes", name).assertClean();
    }
    for (String name : List.of("library", "plain", "unused")) {
      Tools.run(Tools.THIS_JDK, temp, "jar", "cf", name + ".jar", "-C", name + "/classes", ".");
    }
    List<File> jars =
        Stream.of("library", "plain", "unused")
            .map(name -> temp.resolve(name + ".jar").toFile())
            .toList();
    user.write("app/package-info.java", "/** {@link x.X} */ package app;")
        .javac("-classpath", jars.stream().map(File::toString).collect(joining(File.pathSeparator)))
        .compile()
        .assertClean();
    Report report =
        new Core(Tools.THIS_JDK, List.of(new File(Project.JAR)))
            .update(user.out, List.of(), jars, false);
    assertThat(report.indexedJars).containsExactly(jars.get(0));
    assertThat(report.jarsWithoutDocs).containsExactly(jars.get(1));
    assertThat(report.linkedByOption).isEmpty();

    File classes = temp.resolve("plain/classes").toFile();
    Path list = Files.writeString(temp.resolve("element-list"), "x\n");
    report =
        new Core(Tools.THIS_JDK, List.of(new File(Project.JAR)))
            .update(
                user.out,
                List.of(new Setting(Option.LINK, "https://example.org/x," + list)),
                List.of(jars.get(0), classes, temp.resolve("unused/classes").toFile()),
                false);
    assertThat(report.jarsWithoutDocs).containsExactly(classes);
    assertThat(report.linkedByOption).containsExactly(classes);
  }
}
