package dev.docspan.internal.api;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/// A dependency that goes into a merged site.
public final class Dependency implements Serializable {
  private static final long serialVersionUID = 1;

  /// The form of a value of `merge --dependency`.
  public static final String FORM = "GROUP:NAME:VERSION=SOURCES_JAR" + File.pathSeparator + "CP";

  private final String coordinates;
  private final ArrayList<File> files;

  /// @param files its sources jar, and then what those are compiled against; empty without sources
  public Dependency(String coordinates, List<File> files) {
    this.coordinates = coordinates;
    this.files = new ArrayList<>(files);
  }

  /// Reads what [#toString()] writes.
  public static Dependency parse(String value) throws IOException {
    if (!value.matches("(?s)[^\\s=:]+(:[^\\s=:]+){2,3}=.*")) {
      throw new IOException("`" + value + "` is not of the form `--dependency " + FORM + "`");
    }
    int equals = value.indexOf('=');
    return new Dependency(
        value.substring(0, equals),
        Stream.of(value.substring(equals + 1).split(File.pathSeparator))
            .filter(path -> !path.isEmpty())
            .map(File::new)
            .collect(Collectors.toList()));
  }

  /// Whether a pattern chooses `GROUP:NAME`. It is a group, or a group and a name, with `*` for any
  /// text.
  public static boolean matches(String pattern, String name) {
    return name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q") + "(:.*)?");
  }

  public String coordinates() {
    return coordinates;
  }

  public List<File> files() {
    return files;
  }

  @Override
  public String toString() {
    return coordinates
        + "="
        + files.stream().map(File::getPath).collect(Collectors.joining(File.pathSeparator));
  }
}
