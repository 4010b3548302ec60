package dev.docspan.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;

/// Writes the class that declares a parameter of the Maven plugin for each option. Maven needs them
/// for its help, and warns of an element that is none. The plugin's build runs this.
public final class MavenParameters {
  private MavenParameters() {}

  /// The one argument is the source file to write.
  public static void main(String[] arguments) throws IOException {
    StringBuilder source =
        new StringBuilder(
            "package dev.docspan.maven;\n\n@SuppressWarnings(\"NullAway\")\nabstract class OptionParameters extends org.apache.maven.plugin.AbstractMojo {\n");
    for (Option option : Option.values()) {
      source.append(
          String.format(
              "  /** %s */%n  @org.apache.maven.plugins.annotations.Parameter(property = \"%s%s\")%n  org.codehaus.plexus.configuration.PlexusConfiguration %3$s;%n",
              option.summary(), Option.PREFIX, option.key()));
    }
    Path file = Paths.get(arguments[0]);
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(file, source.append("}\n").toString().getBytes(UTF_8));
  }
}
