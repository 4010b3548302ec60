package dev.docspan.internal.lookup.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// What a build tool, or the resolver of coordinates, has said.
///
/// Its text has one fact on each line: a word, and values, with tabs between them. The facts after
/// a `sources` line are about that source set. The Maven plugin's `ProjectDescriber` and
/// `describe.gradle` write it.
///
/// @param inputs the files and folders that it follows from
/// @param warnings what could not be found out
/// @param canAge whether asking again may give another answer though no input has changed
public record Description(
    List<SourceSet> sourceSets, List<Path> inputs, List<String> warnings, boolean canAge) {
  /// A dependency.
  ///
  /// @param name its coordinates, or a file's name if it has none
  /// @param needs the names of its own dependencies
  public record Artifact(
      String name, boolean isDirect, Path jar, @Nullable Path sources, List<String> needs) {
    public String line() {
      return String.join(
          "\t",
          "artifact",
          name,
          isDirect ? "direct" : "indirect",
          jar.toString(),
          Objects.toString(sources, ""),
          String.join(" ", needs));
    }
  }

  /// Sources that are compiled together, and what they are compiled against.
  public static final class SourceSet {
    public final String name;
    public final boolean isTests;
    public final Path folder;
    public final List<Path> roots = new ArrayList<>();

    /// Where its build puts the classes of its Java files.
    public final List<Path> classes = new ArrayList<>();

    /// Where its build puts those of other languages.
    public final List<Path> otherClasses = new ArrayList<>();

    public final List<Setting> options = new ArrayList<>();

    /// The names of the project's source sets that it can use.
    public final List<String> siblings = new ArrayList<>();

    public final List<Artifact> artifacts = new ArrayList<>();
    private Charset encoding = UTF_8;
    private int release;

    SourceSet(String name, boolean isTests, Path folder) {
      this.name = name;
      this.isTests = isTests;
      this.folder = folder;
    }

    public Charset encoding() {
      return encoding;
    }

    /// The Java release that the code is for; 0 if it is not known.
    public int release() {
      return release;
    }
  }

  static Description parse(String text) {
    List<SourceSet> sets = new ArrayList<>();
    List<Path> inputs = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    boolean canAge = false;
    for (String line : text.lines().filter(each -> !each.isEmpty()).toList()) {
      String[] values = line.split("\t", -1);
      switch (values[0]) {
        case "input" -> inputs.add(Path.of(values[1]));
        case "warning" -> warnings.add(values[1]);
        case "can-age" -> canAge = true;
        case "sources" ->
            sets.add(new SourceSet(values[1], values[2].equals("test"), Path.of(values[3])));
        default -> add(sets.get(sets.size() - 1), values);
      }
    }
    return new Description(
        sets, inputs, warnings.stream().distinct().toList(), canAge || !warnings.isEmpty());
  }

  private static void add(SourceSet set, String[] values) {
    String value = values[1];
    switch (values[0]) {
      case "root" -> set.roots.add(Path.of(value));
      case "classes" -> set.classes.add(Path.of(value));
      case "other-classes" -> set.otherClasses.add(Path.of(value));
      case "sibling" -> set.siblings.add(value);
      case "encoding" -> set.encoding = charset(value);
      case "release" -> set.release = Integer.parseInt(value);
      case "option" ->
          Optional.ofNullable(Option.named(value))
              .ifPresent(option -> set.options.add(new Setting(option, values[2])));
      case "artifact" ->
          set.artifacts.add(
              new Artifact(
                  value,
                  values[2].equals("direct"),
                  Path.of(values[3]),
                  values[4].isEmpty() ? null : Path.of(values[4]),
                  values[5].isEmpty() ? List.of() : List.of(values[5].split(" ", -1))));
      default -> throw new IllegalArgumentException("no fact is called " + values[0]);
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  /// The jars that it names, each once.
  List<Path> jars() {
    return sourceSets.stream()
        .flatMap(set -> set.artifacts.stream())
        .flatMap(each -> Stream.concat(Stream.of(each.jar), Stream.ofNullable(each.sources)))
        .distinct()
        .toList();
  }
}
