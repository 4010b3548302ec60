package dev.docspan.internal.lookup;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.lookup.testing.Sandbox;
import dev.docspan.internal.lookup.testing.Shapes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the archive, and what a command does with its streams and its cache. */
@Tag("oneJdk")
class ProgramIT {
  @TempDir Path temp;
  private Sandbox sandbox;

  @BeforeEach
  void start() throws Exception {
    sandbox = new Sandbox(temp);
    Shapes.publish(sandbox.repository);
  }

  @Test
  void theArchiveRunsAnywhereAndCompletes() throws Exception {
    Sandbox.requireOnPath("unzip");
    String name = "docspan-" + System.getProperty("docspan.version");
    sandbox
        .runIn(
            "",
            List.of(
                "unzip",
                "-q",
                Path.of("target", name + ".zip").toAbsolutePath().toString(),
                "-d",
                "a folder"))
        .text();
    Path link =
        Files.createSymbolicLink(temp.resolve("link"), Path.of("a folder", name, "bin/docspan"));
    assertThat(sandbox.runIn("", List.of(link.toString(), "--help")).text())
        .containsMatch("(?s)build .*doc .*mcp ");
    assertThat(Files.exists(temp.resolve("a folder/" + name + "/bin/docspan.cmd"))).isTrue();
    String complete =
        "source 'a folder/%s/completion/docspan.bash'; COMP_WORDS=(docspan doc --so); COMP_CWORD=2; COMP_LINE='docspan doc --so'; _complete_docspan; echo $COMPREPLY";
    assertThat(sandbox.runIn("", List.of("bash", "-c", complete.formatted(name))).text())
        .isEqualTo("--source\n");
  }

  @Test
  void aPipeGetsMarkdownAndATerminalWrappedColours() throws Exception {
    Sandbox.requireOnPath("script");
    sandbox.environment.put("COLUMNS", "24");
    List<String> command = Sandbox.docspan("doc", "--library", Shapes.SHAPES, "Square.area");
    assertThat(sandbox.runIn("", command).text())
        .containsMatch("(?s)^# shapes.Square#area.*```java");
    List<String> onTerminal = List.of("script", "-qec", String.join(" ", command), "/dev/null");
    assertThat(sandbox.runIn("", onTerminal).text())
        .containsMatch("(?s)\u001b\\[35mpublic.*Measures it in square\r\nmetres");
    sandbox.environment.put("NO_COLOR", "1");
    assertThat(sandbox.runIn("", onTerminal).text()).doesNotContainMatch("\u001b|```");
  }

  @Test
  void exitCodesTellNothingFoundFromWrongUsage() throws Exception {
    sandbox.run("doc", "Zzzzzzzz").failedWith(1, "Nothing is called `Zzzzzzzz` in the JDK.");
    sandbox.run("doc", "--project", ".", "List").failedWith(2, "is in no Maven or Gradle project");
    assertThat(sandbox.run("doc", "--sorce", "List").err()).startsWith("Unknown option: '--sorce'");
    assertThat(sandbox.run("search", "--library", Shapes.SHAPES, "->", "Square").text())
        .contains("shapes.Square#scale");
  }

  @Test
  void commandsShareACacheThatMayBeDamagedOrFull() throws Exception {
    Path caches = temp.resolve("caches");
    sandbox.environment.put("XDG_CACHE_HOME", caches.toString());
    Callable<String> doc =
        () -> sandbox.run("doc", "--library", Shapes.SHAPES, "shapes.Square").text();
    ExecutorService both = Executors.newFixedThreadPool(2);
    List<Future<String>> answers = both.invokeAll(List.of(doc, doc));
    both.shutdown();
    assertThat(answers.get(0).get()).isEqualTo(answers.get(1).get());
    for (Path file : Stamps.files(caches, name -> false).keySet()) {
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
    }
    assertThat(doc.call()).isEqualTo(answers.get(0).get());

    // A limit on the size of files makes a write fail as it does on a full disk.
    Cache.delete(caches);
    sandbox
        .runIn(
            "",
            List.of(
                "sh",
                "-c",
                "ulimit -f 8; exec " + String.join(" ", Sandbox.docspan("doc", "List"))))
        .failedWith(1, "error: cannot write the cache in " + caches);
  }
}
