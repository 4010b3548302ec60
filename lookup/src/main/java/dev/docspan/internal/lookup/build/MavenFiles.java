package dev.docspan.internal.lookup.build;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/// Where Maven would look for its settings.
final class MavenFiles {
  private MavenFiles() {}

  /// The user's `.m2`. In a container, `HOME` may be the only thing that tells where that is.
  static Path folder() {
    Path usual = Path.of(System.getProperty("user.home"), ".m2");
    Path other = Path.of(requireNonNullElse(System.getenv("HOME"), ""), ".m2");
    return other.isAbsolute()
            && !Files.exists(usual.resolve("settings.xml"))
            && Files.exists(other.resolve("settings.xml"))
        ? other
        : usual;
  }

  static Path user() {
    return folder().resolve("settings.xml");
  }

  /// It has the master password.
  static Path security() {
    return folder().resolve("settings-security.xml");
  }

  /// Those of the installation, if there is one.
  static Optional<Path> global() {
    String home = System.getenv("MAVEN_HOME");
    Path program = BuildTool.onPath(File.separatorChar == '\\' ? "mvn.cmd" : "mvn");
    try {
      return home != null && !home.isEmpty()
          ? Optional.of(Path.of(home, "conf", "settings.xml"))
          : program == null
              ? Optional.empty()
              : Optional.of(program.toRealPath().resolve("../../conf/settings.xml").normalize());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  static List<Path> all() {
    return Stream.concat(Stream.of(user(), security()), global().stream()).toList();
  }
}
