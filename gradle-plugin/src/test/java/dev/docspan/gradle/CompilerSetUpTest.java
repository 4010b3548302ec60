package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// What builds do to their compiles: toolchains, processors, descriptors, overlays and tests.
class CompilerSetUpTest {
  @TempDir Path temporary;

  private Build shapes(String script) throws IOException {
    return new Build(temporary.resolve("shapes"))
        .with("shapes")
        .write("build.gradle", Build.PLUGINS + script);
  }

  @Test
  void usesTheToolchainForCommandsAndExamples() throws IOException {
    Build.requireJdk(25);
    Build build =
        shapes(
            """
            java.toolchain.languageVersion = JavaLanguageVersion.of(25)
            docspan { examples = true; title = '@Gr\\u00f6\\u00dfe "x"' }
            """);
    build.write("src/main/java/module-info.java", "module org.shapes { exports org.shapes.core; }");
    build.write("src/main/java/overview.html", "<body>{@link java.util.SequencedMap}</body>");
    build.replace(
        "src/main/java/org/shapes/core/Square.java",
        "new Square(3).area()",
        "new Square(Runtime.version().feature() - 22).area()");
    assertThat(build.run("test").getOutput()).contains("1 passed, 0 failed");
    assertThat(build.read(Build.SITE + "index.html")).contains("java/util/SequencedMap.html");
    assertThat(build.read(Build.SITE + "index.html")).contains("@Gr\u00f6\u00dfe");
  }

  @Test
  void keepsProcessorsAndTakesOverAHandWrittenFlag() throws IOException {
    Build build =
        shapes(
            """
            repositories { mavenCentral() }
            configurations { lombok }
            dependencies { lombok 'org.projectlombok:lombok:1.18.42' }
            compileJava {
              classpath += configurations.lombok
              options.annotationProcessorPath = configurations.lombok
              options.fork = true
            }
            tasks.withType(JavaCompile).configureEach {
              options.compilerArgs += ['-parameters', "-Xplugin:DocSpan title=Flat ${'figures'} source=off"]
            }
            """);
    build.write(
        "src/main/java/p/Bean.java",
        "package p; public class Bean { /** Its size. */ @lombok.Getter private int size; }");
    build.write(
        "src/test/java/p/Use.java", "package p; class Use { int i = new Bean().getSize(); }");
    build.run("testClasses");
    assertThat(build.read(Build.SITE + "p/Bean.html")).contains("getSize");
    assertThat(build.read(Build.SITE + "index.html")).contains("Flat figures");
    assertThat(build.files(Build.SITE + "src-html")).isEmpty();
    assertThat(build.contents("build/classes").get("java/main/org/shapes/core/Units.class"))
        .contains("MethodParameters");
  }

  @Test
  void findsALateDescriptorAnOverlayAndTests() throws IOException {
    Build build =
        shapes(
            """
            sourceSets { java11 }
            compileJava.options.release = 8
            compileJava11Java {
              options.release = 11
              dependsOn compileJava
              options.compilerArgs += ['--patch-module', "org.shapes=${sourceSets.main.java.classesDirectory.get()}".toString()]
            }
            docspan.tests = true
            """);
    build.write(
        "src/java11/java/module-info.java", "module org.shapes { exports org.shapes.core; }");
    build.write(
        "src/java11/java/org/shapes/core/Spare.java",
        "package org.shapes.core; /** Of the overlay. */ public class Spare {}");
    build.write(
        "src/main/java/org/shapes/inner/Inner.java",
        "package org.shapes.inner; public class Inner {}");
    build.write(
        "src/test/java/t/Use.java",
        "package t; public class Use { int i = new org.shapes.core.Ruler().length(); }");
    assertThat(build.run("docspan").getOutput()).doesNotContain("[docspan");
    assertThat(build.read(Build.SITE + "org.shapes/org/shapes/core/Spare.html"))
        .contains("Nothing uses this.");
    assertThat(build.read(Build.SITE + "org/shapes/core/Spare.html"))
        .contains("org.shapes/org/shapes/core/Spare.html");
    List<String> names =
        build.files(Build.SITE).stream()
            .map(path -> path.replaceFirst("^src-html/.*/", "source of "))
            .toList();
    assertThat(names).containsAtLeast("source of Spare-java11.html", "source of Use.html");
    assertThat(names).containsNoneOf("org.shapes/org/shapes/inner/Inner.html", "t/Use.html");
  }

  @Test
  void runsExtensionsFromTheProcessorPath() throws IOException {
    Build build =
        shapes("dependencies { annotationProcessor project(':tags') }")
            .append("settings.gradle", "include 'tags'")
            .write(
                "tags/build.gradle",
                "plugins { id 'java' }\ndependencies { compileOnly files(uri('%s')) }"
                    .formatted(Path.of("../processor/target/docspan.jar").toUri()))
            .write("tags/src/main/resources/META-INF/services/dev.docspan.spi.Extension", "t.Tags")
            .write(
                "tags/src/main/java/t/Tags.java",
                """
                package t;
                public class Tags implements dev.docspan.spi.Extension {
                  public void register(dev.docspan.spi.Registry registry) {
                    registry.inlineTag("issue", tag -> "Issue number " + tag.text());
                  }
                }
                """)
            .write("src/main/java/overview.html", "<body>{@issue 7}</body>");
    build.run(":compileJava");
    assertThat(build.read(Build.SITE + "index.html")).contains("Issue number 7");
  }

  @Test
  void runsBesideErrorProne() throws IOException {
    Build build =
        shapes(
            """
            repositories { mavenCentral() }
            dependencies { annotationProcessor 'com.google.errorprone:error_prone_core:2.42.0' }
            compileJava {
              options.fork = true
              options.forkOptions.jvmArgs += file('jvm.config').readLines()
              options.compilerArgs +=
                  ['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-Xplugin:ErrorProne']
            }
            """);
    build.write("jvm.config", Files.readString(Path.of("../.mvn/jvm.config")));
    build.replace("src/main/java/org/shapes/core/Square.java", "@Override ", "");
    assertThat(build.run("compileJava").getOutput()).contains("[MissingOverride]");
    assertThat(build.files(Build.SITE)).contains("org/shapes/core/Square.html");
  }

  @Test
  void withNoJdk17EveryBuildWarnsOfWhatItLacks() throws IOException {
    Build.requireJdk(11);
    Path java = temporary.resolve("java");
    assertThat(
            ToolProvider.findFirst("jlink")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "--add-modules",
                    "java.se,jdk.management,jdk.unsupported,jdk.zipfs",
                    "--output",
                    java.toString()))
        .isEqualTo(0);
    Build build =
        shapes("java.toolchain.languageVersion = JavaLanguageVersion.of(11)")
            .replace("gradle.properties", ",JDK25_HOME", "")
            .onJava(java);
    for (int run = 0; run < 2; run++) {
      assertThat(Build.count(build.run("assemble"), "as it has no JDK 17 or later")).isEqualTo(1);
    }
    assertThat(build.files("build/libs")).containsExactly("shapes.jar");
  }

  @Test
  void anotherCompilerGetsOneNoteAndItsDocsAfterTheCompile() throws IOException {
    // Plugins for the Eclipse compiler start it like this, with its main class.
    Build build =
        shapes(
            """
            compileJava {
              options.fork = true
              options.forkOptions.executable = System.getProperty('java.home') + '/bin/java'
              options.forkOptions.jvmArgs = ['com.sun.tools.javac.Main']
            }
            """);
    assertThat(Build.count(build.run("build"), "the compiler is not javac")).isEqualTo(1);
    assertThat(build.files(Build.SITE)).contains("org/shapes/core/Square.html");
  }
}
