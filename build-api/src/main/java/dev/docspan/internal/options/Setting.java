package dev.docspan.internal.options;

import dev.docspan.internal.options.Option.Kind;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// An option, and a value that it was given.
public final class Setting implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Pattern JDK_DOCS =
      Pattern.compile(
          "https?://(?:docs|download)\\.oracle\\.com/(?:en/java/)?javase/(?:1\\.)?(\\d{1,3})(?:\\.\\d)?/docs/api/?");

  private final Option option;
  private final String value;

  public Setting(Option option, String value) {
    this.option = option;
    this.value = value;
  }

  public Option option() {
    return option;
  }

  public String value() {
    return value;
  }

  /// The settings that one written value stands for, each with at most one name, text or path.
  ///
  /// @param base where relative paths start
  public List<Setting> split(Path base) throws OptionException {
    boolean commas =
        option.kind() == Kind.NAMES
            || (option.kind() == Kind.FOLDERS && !Files.isDirectory(resolve(base, value)));
    if (value.isEmpty()
        || !(commas || option.kind() == Kind.TEXTS || option.kind() == Kind.FILES)) {
      return Collections.singletonList(this);
    }
    return Stream.of(value.split(commas ? "," : ";"))
        .map(String::trim)
        .filter(part -> !part.isEmpty())
        .map(part -> new Setting(option, part))
        .collect(Collectors.toList());
  }

  /// The same, with each relative path started at `base`.
  public List<Setting> from(Path base) throws OptionException {
    List<Setting> settings = new ArrayList<>();
    for (Setting one : split(base)) {
      String path = one.path();
      Path file = path == null ? base : resolve(base, path).toAbsolutePath().normalize();
      // As in javadoc, the folder of a linked site may also start at this site.
      settings.add(
          one.isLinkedFolder() && listsIn(file).noneMatch(Files::exists)
              ? one
              : one.withPath(old -> file.toString()));
    }
    return settings;
  }

  public static Path resolve(Path base, String path) throws OptionException {
    try {
      return base.resolve(path);
    } catch (InvalidPathException e) {
      throw new OptionException(
          "`" + path + "` is not a path: " + e.getReason(),
          "choose a name that this system and its locale can spell");
    }
  }

  /// The part of a single value that is a path; null if it has none.
  public @Nullable String path() {
    // In `link=URL,FILE` and `baseline=VERSION:JAR` only the file is a path.
    int start =
        option == Option.LINK
            ? value.lastIndexOf(',') + 1
            : option == Option.BASELINE ? value.indexOf(':') + 1 : 0;
    boolean none =
        start == 0
            && (option == Option.BASELINE
                || (option == Option.LINK && value.matches("(?s)[A-Za-z][\\w+.-]+:.*")));
    return !option.hasPaths() || none || start == value.length()
        ? null
        : value.substring(start).trim();
  }

  public Setting withPath(UnaryOperator<String> change) {
    String path = path();
    return path == null
        ? this
        : new Setting(option, value.substring(0, value.lastIndexOf(path)) + change.apply(path));
  }

  /// Whether it is a `link` to the folder of another site.
  public boolean isLinkedFolder() {
    return option == Option.LINK && value.equals(path()) && !value.endsWith(".jar");
  }

  /// The Java release whose API docs are at this address; 0 if it is no such address.
  public static int jdkReleaseAt(String url) {
    Matcher address = JDK_DOCS.matcher(url);
    return address.matches() ? Integer.parseInt(address.group(1)) : 0;
  }

  /// Whether a text is a value of `artifact`.
  public static boolean areCoordinates(String text) {
    return text.matches("[^:\\s]+:[^:\\s]+:[^:\\s]+");
  }

  /// The files in which a site may list its packages.
  public static Stream<Path> listsIn(Path site) {
    return Stream.of("element-list", "package-list").map(site::resolve);
  }

  /// The files and folders that the setting has DocSpan read, for a site in `out`.
  public Stream<Path> inputs(Path out) {
    String path = path();
    return path == null || option == Option.OUT
        ? Stream.empty()
        : isLinkedFolder() ? listsIn(out.resolve(path).normalize()) : Stream.of(out.resolve(path));
  }

  /// The same with a path that starts at `folder`, and so is the same in every checkout.
  public Setting relativeTo(Path folder) {
    return withPath(path -> route(folder, Paths.get(path)));
  }

  /// The way from a folder to a file, written with `/`.
  public static String route(Path folder, Path file) {
    String route =
        (Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file)
            .toString();
    return route.isEmpty() ? "." : route.replace(File.separatorChar, '/');
  }

  /// The values of an option, in order.
  public static List<String> valuesOf(Option option, List<Setting> settings) {
    return settings.stream()
        .filter(each -> each.option == option)
        .map(Setting::value)
        .collect(Collectors.toList());
  }

  /// The value that wins, if the option is given at all.
  public static Optional<String> last(Option option, List<Setting> settings) {
    return valuesOf(option, settings).stream().reduce((first, second) -> second);
  }

  /// Those that a compile needs, as they shape its models or its findings.
  public static List<Setting> forCompile(List<Setting> all) {
    // The lints only compare the version with the baselines, and many builds change it every time.
    boolean versioned = last(Option.BASELINE, all).isPresent();
    return all.stream()
        .filter(
            each ->
                (each.option.effect().onModels() || each.option.effect().onLints())
                    && (versioned || each.option != Option.VERSION))
        .collect(Collectors.toList());
  }

  /// Orders settings that were given in no order: `all` goes first, so that a named lint is the
  /// exception to it.
  public static List<Setting> allFirst(List<Setting> settings) {
    return settings.stream()
        .sorted(
            Comparator.comparing(
                each ->
                    each.option.repeats() != Option.Repeats.IN_ORDER || !each.value.equals("all")))
        .collect(Collectors.toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setting
        && option == ((Setting) other).option
        && value.equals(((Setting) other).value);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return option.key() + "=" + value;
  }
}
