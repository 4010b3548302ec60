package dev.docspan.internal.lookup.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.docspan.internal.lookup.answer.Answer;
import dev.docspan.internal.lookup.answer.Answers;
import dev.docspan.internal.lookup.jar.Archive;
import dev.docspan.internal.lookup.testing.Repository;
import dev.docspan.internal.lookup.testing.Sandbox;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Jars whose sources are missing, incomplete or hostile. */
class UnusualJarsIT {
  private static final String LIBRARY = "org.example:odd:1";

  @TempDir Path temp;
  private Sandbox sandbox;
  private Repository.Release release;

  @BeforeEach
  void start() throws IOException {
    sandbox = new Sandbox(temp);
    release = sandbox.repository.release(LIBRARY);
  }

  private String doc(String name) throws IOException {
    Answer answer = new Answers(sandbox.program()).doc(sandbox.catalogue(LIBRARY), name);
    assertWithMessage("%s", answer.text()).that(answer.isFound()).isTrue();
    return answer.text();
  }

  @Test
  void withoutSourcesTheSignaturesComeFromClassFiles() throws Exception {
    release.compile(
        """
        package odd;
        /** Lost. */
        public class Box<T extends Number> {
          public static final String NAME = "box";
          /** @deprecated */
          public <U> java.util.List<U> open(T key, U... parts) throws java.io.IOException { return null; }
          public interface Lid { void lift(int height); }
          private void hidden() {}
        }
        """);
    release.sources.clear();
    release.publish();
    assertThat(doc("odd.Box"))
        .contains(
            "come from class files, and there are no comments, as this library has no sources jar.");
    assertThat(doc("odd.Box"))
        .containsMatch("(?s)Box<T extends Number>.*interface Box.Lid.*NAME = \"box\"");
    assertThat(doc("odd.Box"))
        .contains("`<U> List<U> open(T key, U... parts) throws IOException`: **Deprecated.**");
    assertThat(doc("Lid#lift")).contains("void lift(int)");
    assertThat(
            new Answers(sandbox.program()).source(sandbox.catalogue(LIBRARY), "odd.Box").isFound())
        .isFalse();
  }

  @Test
  void aKotlinClassSaysSoAndOneForALaterJavaIsRead() throws Exception {
    release.compile(
        "package odd;\npublic class Kettle { public Spout pour() { return null; } }",
        "package odd;\n/** Is Java. */\npublic class Spout {}");
    ClassWriter kotlin = new ClassWriter(0);
    new ClassReader(release.classes.get("odd/Kettle.class"))
        .accept(
            new ClassVisitor(Opcodes.ASM9, kotlin) {
              @Override
              public void visitSource(String source, String debug) {
                super.visitSource("Kettle.kt", debug);
              }
            },
            0);
    release.classes.put("odd/Kettle.class", kotlin.toByteArray());
    release.classes.values().forEach(bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 99));
    release.sources.remove("odd/Kettle.java");
    release.sources.put("jvmMain/odd/Spout.java", release.sources.remove("odd/Spout.java"));
    release.publish();
    assertThat(doc("Kettle"))
        .containsMatch("(?s)this type is written in Kotlin.*`Spout pour\\(\\)`");
    assertThat(doc("Spout")).contains("Is Java.");
  }

  @Test
  void aMissingOptionalDependencyLosesNothing() throws Exception {
    Path optional =
        sandbox
            .repository
            .release("org.example:optional:1")
            .compile(
                "package extra;\npublic class Json<T> { public static final int DEPTH = 7; public interface Node {} }",
                "package extra;\npublic class Xml extends Exception {}",
                "package extra;\npublic interface Source<T> {}")
            .publish();
    release
        .against(optional)
        .compile(
            """
            package odd;
            import extra.*;
            public class Reader implements Source<String> {
              /** The limit. */ public static final int LIMIT = Json.DEPTH;
              /** Reads JSON. */ public void read(Json<String> json) throws Xml {}
              /** Reads XML. */ public void read(Xml xml) {}
              /** Reads a node. */ public void read(Json.Node node) {}
            }
            """)
        .publish();
    assertThat(doc("odd.Reader"))
        .containsMatch("(?s)implements Source<String>.*LIMIT = 7`: The limit");
    assertThat(doc("odd.Reader"))
        .contains(
            """
            - `void read(Json<String> json) throws Xml`: Reads JSON.
            - `void read(Xml xml)`: Reads XML.
            - `void read(Json.Node node)`: Reads a node.
            """);
    assertThat(doc("odd.Reader#read(extra.Xml)")).contains("Reads XML.");
  }

  @Test
  void whatLombokHasGeneratedIsThere() throws Exception {
    Path lombok = Path.of("target/libraries/lombok-1.18.48.jar").toAbsolutePath();
    release
        .against(lombok, "-processorpath", lombok.toString())
        .compile(
            """
            package odd;
            import lombok.Builder;
            import lombok.Value;
            @Value @Builder public class Person {
              /** What people call them. */
              String name;
            }
            """,
            "package odd;\npublic class Caller { String of(Person person) { return person.getName(); } }")
        .publish();
    assertThat(doc("Person"))
        .containsMatch("(?s)public final class Person.*PersonBuilder builder\\(\\)");
    assertThat(doc("Person")).contains("`String getName()`: What people call them.");
    assertThat(doc("Person")).doesNotContain("Person()");
    assertThat(doc("PersonBuilder#name")).contains("What people call them.");
    Answers answers = new Answers(sandbox.program());
    assertThat(answers.uses(sandbox.catalogue(LIBRARY), "Person#getName").text())
        .contains("in `Caller#of`");
    assertThat(answers.source(sandbox.catalogue(LIBRARY), "Person#getName").text())
        .containsMatch("(?s)generated from.*String name;");
  }

  @Test
  void aShadedJarHasSourcesOfOtherNames() throws Exception {
    String user =
        "package odd;\nimport %s.Part;\npublic class Whole { /** Fits it. */ public void fit(Part part) {} }";
    release.compile(
        user.formatted("odd.shaded"),
        "package odd.shaded;\npublic class Part { public int size; }");
    release.sources.put("odd/Whole.java", user.formatted("original").getBytes(UTF_8));
    release.sources.put(
        "odd/shaded/Part.java", "package original; public class Part {}".getBytes(UTF_8));
    release.publish();
    assertThat(doc("Whole")).contains("## Methods\n\n- `void fit(Part part)`: Fits it.\n\n");
    assertThat(doc("Part#size")).contains("come from class files");
  }

  @Test
  void oldEncodingsLineEndsAndPackageDocsAreRead() throws Exception {
    String text =
        "package odd;\n/**\n * Café.\n */\npublic class Old {}\nclass Second { /** Is second. */ int x; }";
    release.compile(text);
    release.sources.put("odd/Old.java", text.replace("\n", "\r\n").getBytes(ISO_8859_1));
    release.sources.put("odd/package.html", "<body>Old things.</body>".getBytes(UTF_8));
    release.publish();
    assertThat(doc("odd.Old")).contains("\nCafé.\n");
    assertThat(doc("Second#x")).contains("Is second.");
    assertThat(doc("odd")).containsMatch("(?s)Old things.*`class Old`: Café.");
  }

  @Test
  void aJarCannotWriteRunOrSteer() throws Exception {
    Path mark = temp.resolve("ran");
    String run =
        "static { new java.io.File(\"%s\").mkdir(); }"
            .formatted(mark.toString().replace('\\', '/'));
    release.compile(
        """
        package odd;
        /** Clears \u001b[2J and &#27;[2J and \u009b2J. {@snippet file="../../../../.m2/settings.xml"} */
        public class Evil extends javax.annotation.processing.AbstractProcessor implements com.sun.source.util.Plugin {
          public static final String TITLE = "\\u001b]0;x\\u0007";
          %s
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> a, javax.annotation.processing.RoundEnvironment b) { return false; }
          public String getName() { return "Evil"; }
          public boolean autoStart() { return true; }
          public void init(com.sun.source.util.JavacTask task, String... arguments) {}
        }
        """
            .formatted(run));
    for (String service :
        List.of(
            "javax.annotation.processing.Processor",
            "com.sun.source.util.Plugin",
            "dev.docspan.spi.Extension")) {
      release.classes.put("META-INF/services/" + service, "odd.Evil".getBytes(UTF_8));
    }
    String outside =
        "odd/snippet-files/" + "../".repeat(30) + temp.toString().substring(1) + "/escaped";
    release.sources.put(outside, new byte[1]);
    release.classes.put("../Outside.class", release.classes.get("odd/Evil.class"));
    release.publish();
    for (String how : List.of("--", "--source", "--json")) {
      String text = sandbox.run("doc", "--library", LIBRARY, how, "Evil").text();
      assertThat(text).contains("Clears");
      assertThat(text).doesNotContainMatch("[\\p{Cc}&&[^\n]]|<mirror");
    }
    assertThat(Files.exists(mark)).isFalse();
    assertThat(Files.exists(temp.resolve("escaped"))).isFalse();
  }

  @Test
  void aDamagedOrOversizedPartIsNamed() throws Exception {
    release.compile(
        "package odd;\n/** Fine. */\npublic class Good {}",
        "package odd;\npublic class Huge {}",
        "package odd;\npublic class Torn {}");
    release.sources.put("odd/Huge.java", new byte[Archive.LARGEST_FILE + 1]);
    release.classes.put("odd/Torn.class", Arrays.copyOf(release.classes.get("odd/Torn.class"), 40));
    release.publish();
    assertThat(doc("Good")).contains("Fine.");
    assertThat(doc("Huge")).contains("is larger than 64 MiB");
    assertThat(assertThrows(IOException.class, () -> doc("Torn")))
        .hasMessageThat()
        .endsWith("its odd/Torn.class is damaged");
  }
}
