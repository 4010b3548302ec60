package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles commons-lang3 in heaps from one that is just enough for javac to one with room. */
@Tag("oneJdk")
class SmallHeapIT {
  private static final String IDLE =
      """
      import com.sun.source.util.*;
      public class Idle implements Plugin {
        public String getName() { return "Idle"; }
        public void init(JavacTask task, String... words) { task.addTaskListener(new TaskListener() {}); }
      }
      """;

  @TempDir Path temp;

  private Tools.Result compile(int megabytes, String plugins, String flag) throws Exception {
    Folders.deleteFiles(Files.createDirectories(temp.resolve("classes")), file -> true);
    return Tools.run(
        Tools.THIS_JDK,
        temp,
        "javac",
        "-J-Xmx" + megabytes + "m",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-Xlint:none",
        "-processorpath",
        plugins,
        "-Xplugin:" + flag,
        "-d",
        "classes",
        "@sources");
  }

  private Map<String, Integer> contentOf(String folder) throws IOException {
    Path top = temp.resolve(folder);
    Map<String, Integer> hashes = new TreeMap<>();
    for (Path file : Folders.files(top)) {
      if (!file.toString().contains(".docspan")) {
        hashes.put(top.relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  private int smallestForAnIdlePlugin() throws Exception {
    Files.writeString(temp.resolve("Idle.java"), IDLE);
    Path services = Files.createDirectories(temp.resolve("idle/META-INF/services"));
    assertThat(Tools.run(Tools.THIS_JDK, temp, "javac", "-d", "idle", "Idle.java").output())
        .isEmpty();
    Files.writeString(services.resolve("com.sun.source.util.Plugin"), "Idle");
    int megabytes = 28;
    while (compile(megabytes, "idle", "Idle").exitCode() != 0) {
      megabytes += 4;
      assertThat(megabytes).isLessThan(100);
    }
    return megabytes;
  }

  @Test
  void theCompilePassesAndTheSiteIsWholeOrSaidToBeMissing() throws Exception {
    Files.write(
        temp.resolve("sources"),
        Folders.files(Project.ROOT.resolve("processor/target/lang3")).stream()
            .filter(file -> file.toString().endsWith(".java"))
            .map(file -> '"' + file.toString().replace('\\', '/') + '"')
            .toList());
    int least = smallestForAnIdlePlugin();
    Map<String, Integer> classes = contentOf("classes");
    List<Boolean> written = new ArrayList<>();
    Map<String, Integer> whole = null;
    for (int tenths : List.of(40, 15, 11)) {
      String site = "site" + tenths;
      Tools.Result result =
          compile(
              (least * tenths + 9) / 10,
              Project.JAR,
              "DocSpan allow=all warn=internal out=" + site);
      assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
      assertThat(contentOf("classes")).isEqualTo(classes);
      List<String> said =
          result.output().lines().filter(line -> line.contains("[docspan")).toList();
      written.add(said.isEmpty());
      whole = whole == null ? contentOf(site) : whole;
      if (!said.isEmpty()) {
        assertThat(said).hasSize(1);
        assertThat(result.output()).containsMatch("(?s)MiB is too small.*-J-Xmx");
      }
      // With the models, `update` can make the pages. Without them it must say so.
      if (said.isEmpty() || Tools.docSpan(temp, "update", site).exitCode() == 0) {
        assertThat(contentOf(site)).isEqualTo(whole);
      }
    }
    assertThat(written.get(0)).isTrue();
    assertThat(written.get(2)).isFalse();
  }
}
