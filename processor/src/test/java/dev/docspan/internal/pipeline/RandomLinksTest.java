package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Link targets are renamed and removed, options change, and any subset of the files is compiled.
 * After each step the site and the findings are those of a clean build.
 */
@Tag("oneJdk")
class RandomLinksTest {
  private static final int TYPES = 7;
  private static final List<String> LIBRARY =
      List.of(
          "package lib; public class Tool { public Part part() { return null; } public void use(int n) {} }",
          "package lib; public class Part implements Runnable { public void run() {} public String turn() { return null; } }",
          "package lib; public class T3 { public void get() {} }");

  /** Its code names only types with lower numbers, and its comment names any. */
  private record Type(int parent, int result, long members, long comment) {}

  @TempDir Path temp;
  private final SortedMap<Integer, Type> types = new TreeMap<>();
  private Random random;
  private Workspace project;
  private String options = "";
  // Only a class path can tell which of a dependency's types a deleted one has hidden.
  private boolean needsClassPath;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void anySequenceOfStepsGivesTheSiteAndTheFindingsOfACleanBuild(long seed) throws IOException {
    random = new Random(seed + Long.getLong("docspan.seed", 0));
    Project library = new Project(temp.resolve("library")).write("../element-list", "lib\n");
    for (String type : LIBRARY) {
      library.write("lib/" + type.split(" ", -1)[4] + ".java", type);
    }
    assertThat(library.compilePlain(library.javaFiles(), library.classes).succeeded()).isTrue();
    project =
        new Workspace(temp.resolve("project"))
            .write("src/a/Root.java", "package a; public class Root {}");
    compile(project, "src");
    for (int step = 0; step < Integer.getInteger("docspan.steps", 20); step++) {
      String done = "step " + step + " " + step();
      Workspace clean = new Workspace(temp.resolve("clean"));
      Folders.copy(project.home.resolve("src"), clean.home.resolve("src"));
      compile(clean, "src");
      Tools.Result updated = update(project);
      assertWithMessage(done).that(updated).isEqualTo(update(clean));
      Folders.assertSame(done, project.out, clean.out);
      MoreFiles.deleteRecursively(clean.home, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private String allOptions() {
    return "json=on link=https://example.org/,@/../library/element-list " + options;
  }

  private void compile(Workspace workspace, String files) throws IOException {
    Outcome outcome =
        workspace
            .options(allOptions())
            .compile(
                "classes", "-cp @/classes" + File.pathSeparator + "@/../library/classes " + files);
    assertWithMessage("%s", outcome.messages()).that(outcome.javacs()).isEmpty();
    assertThat(outcome.messages().toString()).doesNotContain("docspan:internal");
  }

  private Tools.Result update(Workspace workspace) {
    return workspace.update(
        (needsClassPath ? "--class-path @/../library/classes " : "")
            + "--defaults "
            + allOptions().replaceAll("(\\w+)=", "--$1 "));
  }

  private String step() throws IOException {
    needsClassPath = false;
    if (random.nextInt(6) == 0) {
      options =
          pick(
              random,
              "",
              "warn=all",
              "deny=broken-link",
              "allow=all",
              "show=private warn=all",
              "exclude=b",
              "hide=T1,In",
              "tag=todo:Todo warn=unknown-tag");
      return "set " + options;
    }
    int number = random.nextInt(TYPES);
    Type old = types.get(number);
    int edit = old == null ? 0 : random.nextInt(6);
    if (edit == 1) {
      types.remove(number);
      Files.delete(project.home.resolve(pathOf(number)));
    } else {
      types.put(
          number,
          new Type(
              edit == 0 ? random.nextInt(number + 2) - 2 : old.parent,
              random.nextInt(number + 2) - 2,
              edit == 2 ? old.members : random.nextLong(),
              edit > 2 ? old.comment : random.nextLong()));
    }
    Folders.deleteFiles(
        project.home.resolve("classes"), name -> name.matches(".*T" + number + "(\\$.*)?\\.class"));
    // A build tool compiles the code that depends on a change, and may compile any more.
    Set<Integer> changed = new TreeSet<>(Set.of(number));
    List<String> files = new ArrayList<>();
    for (Map.Entry<Integer, Type> type : types.entrySet()) {
      if (changed.contains(type.getValue().parent) || changed.contains(type.getValue().result)) {
        changed.add(type.getKey());
      }
      if (changed.contains(type.getKey()) || random.nextInt(5) == 0) {
        project.write(pathOf(type.getKey()), source(type.getKey(), type.getValue()));
        files.add(pathOf(type.getKey()));
      }
    }
    needsClassPath = files.isEmpty();
    int split = random.nextInt(files.size() + 1);
    for (List<String> part : List.of(files.subList(0, split), files.subList(split, files.size()))) {
      if (!part.isEmpty()) {
        compile(project, "-implicit:none " + String.join(" ", Lists.reverse(part)));
      }
    }
    return "edit "
        + edit
        + " to T"
        + number
        + ", compiled "
        + files
        + " split at "
        + split
        + " with "
        + options;
  }

  private static String packageOf(int number) {
    return number % 3 == 2 ? "b" : "a";
  }

  private static String pathOf(int number) {
    return "src/" + packageOf(number) + "/T" + number + ".java";
  }

  private String nameOf(int number, String otherwise) {
    return types.containsKey(number)
        ? packageOf(number) + ".T" + number
        : number == -2 ? "lib.Tool" : otherwise;
  }

  private String source(int number, Type type) {
    Random own = new Random(type.members);
    Random words = new Random(type.comment);
    return "package "
        + packageOf(number)
        + "; import lib.*; import java.util.*;\n"
        + comment(words, own.nextInt(8) == 0)
        + "public class T"
        + number
        + " extends "
        + nameOf(type.parent, "Object")
        + " {\n"
        + pick(
            own,
            "",
            "public static final int K = 1;",
            "public static final String K = \"two\";",
            "private static final int K = 3;",
            "public int K;")
        + pick(
            own,
            "",
            "public void get() {}",
            "/** Gets. */ public void get() {}",
            "/** {@inheritDoc} */ public void get() {}",
            "public void got() {}")
        + pick(
            own,
            "",
            "public void put(Object any) {}",
            "public void put(String text) {} public void put(Object any) {}",
            "public <E> void put(List<E> all) {}")
        + pick(
            own,
            "",
            "public static class In {}",
            "public static class In { public In(int size) {} }",
            "public interface Map {}")
        + comment(words, false)
        + "public "
        + nameOf(type.result, "java.util.List<String>")
        + " next"
        + number
        + "() { throw new IllegalStateException(); }\n}\n";
  }

  private static String comment(Random words, boolean hidden) {
    StringBuilder text = new StringBuilder("/** Text.\n");
    for (int i = 0; i < 3; i++) {
      int number = words.nextInt(TYPES);
      String type = pick(words, "", packageOf(number) + ".") + "T" + number;
      text.append(
              pick(
                      words,
                      "{@link %s}",
                      "{@link %s#get()}",
                      "{@link %s#put(String)}",
                      "{@link %s#put}",
                      "{@value %s#K}",
                      "{@link %s.In#In(int)}",
                      "{@link %s#part()}",
                      "{@link %s#use(long)}",
                      "{@link Map} {@link #get} {@link b}",
                      "{@snippet :\nnew %s().next" + number + "().part().turn().length();\n}",
                      "{@snippet :\nnew %s().next" + number + "().get();\n}")
                  .formatted(type))
          .append('\n');
    }
    return text + (hidden ? "@hidden\n" : pick(words, "", "@todo more\n")) + "*/\n";
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
