package dev.docspan.internal.javac;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import dev.docspan.internal.options.PluginArguments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/// Finds out whether a warning fails a compile, which javac does not tell a plugin.
final class Werror {
  private static final Pattern FLAG = Pattern.compile("(?<!\\S)[\"']?-Werror(?![\\w-])");

  private Werror() {}

  /// A build plugin says so in the plugin's arguments. Otherwise it shows only if javac is a
  /// process of its own.
  static boolean isOn(String... pluginArguments) {
    if (PluginArguments.isFromBuildPlugin(pluginArguments)) {
      return PluginArguments.saysWerror(pluginArguments);
    }
    String command = System.getProperty("sun.java.command", "");
    return command.contains("com.sun.tools.javac.Main")
        && (FLAG.matcher(command).find()
            || Splitter.on(" @").splitToStream(command).skip(1).anyMatch(Werror::isInFile));
  }

  /// The command does not show where a file's name with spaces ends.
  private static boolean isInFile(String rest) {
    for (int end = rest.length(); end > 0; end = rest.lastIndexOf(' ', end - 1)) {
      try {
        Path file = Path.of(rest.substring(0, end));
        if (Files.isRegularFile(file)) {
          return FLAG.matcher(Files.readString(file, ISO_8859_1)).find();
        }
      } catch (IOException | InvalidPathException e) {
        // A shorter part may be the name.
      }
    }
    return false;
  }
}
