package dev.docspan.internal.lookup.build;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.lookup.cache.Program;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// A library's name in a Maven repository.
///
/// @param version empty for the latest release
public record Coordinates(String group, String name, String version) {
  private static final String ID = "(\\w[\\w-]*(?:\\.[\\w-]+)*)";
  private static final Pattern FORM = Pattern.compile(ID + ":" + ID + "(?::(\\w[\\w.+~-]*))?");

  public static Coordinates parse(String text) throws IOException {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches() || text.contains("..")) {
      throw new IOException(
          "`" + text + "` is not GROUP:NAME or GROUP:NAME:VERSION, such as com.google.guava:guava");
    }
    return new Coordinates(parts.group(1), parts.group(2), requireNonNullElse(parts.group(3), ""));
  }

  /// Whether a dependency's coordinates are these, or a version of them.
  public boolean matches(String others) {
    return version.isEmpty() ? others.startsWith(this + ":") : others.equals(toString());
  }

  /// The library and its dependencies, as the user's repositories have them.
  public CachedDescription description(Program program, boolean offline) {
    return new CachedDescription(
        program,
        program.cache().entry("coordinates", toString(), MavenFiles.all()),
        offline,
        () -> Repositories.describe(this, offline, program.progress()));
  }

  @Override
  public String toString() {
    return group + ":" + name + (version.isEmpty() ? "" : ":" + version);
  }
}
