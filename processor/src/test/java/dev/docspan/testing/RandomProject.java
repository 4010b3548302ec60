package dev.docspan.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A project that is edited at random, and says what a build tool would then recompile. */
public final class RandomProject {
  private static final int TYPES = 9;

  private final Project project;
  private final Random random;
  // A type names only those with lower numbers, so there is no cycle.
  private final NavigableMap<Integer, Type> types = new TreeMap<>();

  private record Type(String name, int parent, int used, int linked, long seed) {}

  public RandomProject(Project project, long seed) {
    this.project = project;
    this.random = new Random(seed);
  }

  /** Adds, changes, renames or deletes types. Returns the changed files and their dependents. */
  public List<Path> edit() throws IOException {
    Set<Integer> changed = new TreeSet<>();
    Set<Integer> renamed = new TreeSet<>();
    do {
      int number = random.nextInt(TYPES);
      Type old = types.get(number);
      int action = old == null ? 0 : random.nextInt(6);
      if (old == null || action < 2) {
        renamed.add(number);
        Folders.deleteFiles(
            project.home,
            name ->
                old != null
                    && !name.startsWith("site/")
                    && name.matches(".*/" + old.name + "(\\$\\w+)?\\.(java|class)"));
        types.remove(number);
      }
      if (action != 1) {
        types.put(
            number,
            new Type(
                action == 0 ? "T" + number + "v" + random.nextInt(3) : old.name,
                random.nextInt(number + 1) - 1,
                random.nextInt(number + 1) - 1,
                random.nextInt(TYPES),
                random.nextLong()));
      }
      changed.add(number);
    } while (types.size() < 4 || changed.stream().noneMatch(types::containsKey));
    List<Path> files = new ArrayList<>();
    for (Map.Entry<Integer, Type> entry : types.entrySet()) {
      Type type = entry.getValue();
      // A link alone is no dependency; only when its target's name changes is the comment edited.
      if (changed.contains(type.parent) || changed.contains(type.used)) {
        changed.add(entry.getKey());
      }
      if (changed.contains(entry.getKey()) || renamed.contains(type.linked)) {
        project.write(
            folder(entry.getKey()) + "/" + type.name + ".java", source(entry.getKey(), type));
        files.add(project.sources.resolve(folder(entry.getKey()) + "/" + type.name + ".java"));
      }
    }
    if (random.nextInt(6) == 0) {
      project.write(
          "a/package-info.java",
          "/** Package " + random.nextInt(9) + ".\n@since " + random.nextInt(2) + " */ package a;");
      files.add(project.sources.resolve("a/package-info.java"));
    }
    return files;
  }

  private static String folder(int number) {
    return number % 3 == 2 ? "b" : "a";
  }

  private String nameOf(int number, String otherwise) {
    return types.containsKey(number) ? folder(number) + "." + types.get(number).name : otherwise;
  }

  private String source(int number, Type type) {
    Random own = new Random(type.seed);
    String linked = nameOf(type.linked, "Object");
    StringBuilder text =
        new StringBuilder(
            "package "
                + folder(number)
                + ";\n/** Type "
                + own.nextInt(99)
                + ", {@value "
                + linked
                + "#K}, {@link "
                + linked
                + "#get}, {@link "
                + linked
                + "##a0}. <a id=a"
                + own.nextInt(2)
                + "></a>\n@since "
                + own.nextInt(2)
                + (own.nextInt(4) == 0 ? "\n@hidden" : "")
                + " */\n");
    text.append(own.nextInt(5) == 0 ? "@Deprecated " : "")
        .append("public class ")
        .append(type.name)
        .append(" extends ")
        .append(nameOf(type.parent, "Object"))
        .append(" {\n");
    text.append("public static final int K = ").append(own.nextInt(99)).append(";\n");
    text.append(
            List.of("", "/** {@inheritDoc} More. */", "/** Gets " + own.nextInt(99) + ". */")
                .get(own.nextInt(3)))
        .append("public void get() {}\n");
    for (int i = 0; i < 3; i++) {
      text.append(
          own.nextBoolean()
              ? ""
              : (own.nextBoolean() ? "/** Does " + own.nextInt(99) + ". */" : "")
                  + "public void m"
                  + i
                  + "() {}\n");
    }
    text.append(own.nextBoolean() ? "public static class In {}\n" : "");
    return text.append("\n".repeat(own.nextInt(3)) + "void use" + own.nextInt(2) + "(")
        .append(nameOf(type.used, "Object"))
        .append(" other) {\n")
        .append(List.of("", "new java.util.Stack<>();\n").get(random.nextInt(2)))
        .append(
            types.containsKey(type.used)
                ? List.of(
                        "", "other.get();\n", "other\n.get();\n", "int k = other.K; other.get();\n")
                    .get(random.nextInt(4))
                : "")
        .append(" }\n}\n")
        .toString();
  }
}
