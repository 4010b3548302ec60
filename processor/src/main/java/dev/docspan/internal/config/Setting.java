package dev.docspan.internal.config;

import java.util.List;
import java.util.function.UnaryOperator;

/// An option, and the value that it was given.
public record Setting(Option option, String value) {
  /// The settings with each path in their values passed through `change`. Each value names at most
  /// one path.
  public static List<Setting> withPaths(List<Setting> settings, UnaryOperator<String> change) {
    return settings.stream().map(setting -> setting.withPath(change)).toList();
  }

  private Setting withPath(UnaryOperator<String> change) {
    // In `link=URL,FILE` and `baseline=VERSION:JAR` only the file is a path.
    int start =
        option == Option.LINK
            ? value.lastIndexOf(',') + 1
            : option == Option.BASELINE ? value.indexOf(':') + 1 : 0;
    boolean isPath =
        option.words() == Option.Words.PATH
            && !(option == Option.LINK && start == 0 && value.startsWith("file:"));
    return isPath
        ? new Setting(option, value.substring(0, start) + change.apply(value.substring(start)))
        : this;
  }
}
