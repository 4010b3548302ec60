package dev.docspan.gradle;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/// One of the core's options, with a value. It knows only what Gradle must be told: which files the
/// value names, and whether a compile depends on it.
public record Setting(String name, String value) implements Serializable {
  private static final Set<String> PATHS =
      Set.of(
          "out", "logo", "css", "guides", "overview", "snippets", "module", "templates", "config");
  private static final Set<String> FOR_COMPILE =
      Set.of(
          "show",
          "exclude",
          "hide",
          "baseline",
          "tag",
          "source",
          "markdown",
          "allow",
          "warn",
          "deny",
          "tests",
          "snippets",
          "module");

  /// The settings that one value stands for, each with at most one path, made absolute.
  static List<Setting> parse(String name, String value, Path base) {
    Stream<String> values =
        switch (name) {
          case "link", "baseline" -> Arrays.stream(value.split(";"));
          case "snippets" ->
              Files.isDirectory(base.resolve(value))
                  ? Stream.of(value)
                  : Arrays.stream(value.split(","));
          default -> Stream.of(value);
        };
    return values
        .map(each -> new Setting(name, each.strip()))
        .map(setting -> setting.withPath(path -> base.resolve(path).normalize().toString()))
        .toList();
  }

  /// The value that wins, if the option is given at all.
  static Optional<String> last(List<Setting> settings, String name) {
    return settings.stream().filter(each -> each.is(name)).map(Setting::value).reduce((a, b) -> b);
  }

  boolean is(String... names) {
    return List.of(names).contains(name);
  }

  /// Whether the option shapes models or lints, so that a change to it needs a compile.
  boolean isForCompile(List<Setting> all) {
    // The lints compare the version with the baselines.
    return FOR_COMPILE.contains(name) || (is("version") && last(all, "baseline").isPresent());
  }

  /// The file or folder that the value names, if it does.
  Optional<File> file() {
    return pathStart() < 0 ? Optional.empty() : Optional.of(new File(value.substring(pathStart())));
  }

  Setting withPath(UnaryOperator<String> change) {
    int start = pathStart();
    return start < 0
        ? this
        : new Setting(name, value.substring(0, start) + change.apply(value.substring(start)));
  }

  private int pathStart() {
    if (is("baseline")) {
      return value.contains(":") ? value.indexOf(':') + 1 : -1;
    }
    if (is("link")) {
      // A linked site's folder is left as it is, since the core resolves it against `out`.
      return value.contains(",") || value.endsWith(".jar") ? value.lastIndexOf(',') + 1 : -1;
    }
    return PATHS.contains(name) && !value.isEmpty() ? 0 : -1;
  }

  /// The form for a cache key, which is the same in every checkout.
  String relativeTo(File folder) {
    return withPath(path -> route(folder, new File(path))).toString();
  }

  /// The way from a folder to a file, written with `/`.
  static String route(File folder, File file) {
    Path from = folder.toPath();
    Path to = file.toPath();
    Path route = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return route.toString().replace(File.separatorChar, '/');
  }

  @Override
  public String toString() {
    return name + "=" + value;
  }
}
