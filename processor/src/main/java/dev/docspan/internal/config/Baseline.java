package dev.docspan.internal.config;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.nio.file.Path;

/// A value of `baseline`. A release of several modules has one for each of its jars.
public record Baseline(String version, Path jar) {
  static Baseline parse(String value, Path base) throws OptionException {
    if (!value.matches("(?s)[A-Za-z_-]*\\d[\\w.+-]*:.+")) {
      throw new OptionException(
          "`" + value + "` is not a version, a colon and a jar",
          "write `" + Option.BASELINE.usage() + "`, such as `baseline=1.2:lib/cache-1.2.jar`");
    }
    int colon = value.indexOf(':');
    return new Baseline(
        value.substring(0, colon), Setting.resolve(base, value.substring(colon + 1)));
  }
}
