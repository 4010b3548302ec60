package dev.docspan.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradle.api.tasks.compile.CompileOptions;

/// A `-Xplugin:DocSpan` among a build's compiler arguments. javac fails if it gets the flag twice,
/// so the plugin takes its options over.
final class HandWrittenFlag {
  private static final Pattern FLAG =
      Pattern.compile("(?s)-Xplugin:DocSpan(?:\\s+resident)?(\\s.*)?");
  // An attribute in the HTML of `footer=` starts no option.
  private static final Pattern OPTION_START =
      Pattern.compile("\\s+(?=[A-Za-z][A-Za-z.-]*=)(?![^<>]*>)");

  private HandWrittenFlag() {}

  /// Removes the flag, and returns its options. Their paths start at `base`.
  static List<Setting> remove(CompileOptions options, Path base) {
    List<String> others = new ArrayList<>();
    List<Setting> settings = new ArrayList<>();
    // A Groovy script may have put strings of its own kind into the list.
    List<?> arguments = options.getCompilerArgs();
    for (Object argument : arguments) {
      Matcher flag = FLAG.matcher(argument.toString());
      if (!flag.matches()) {
        others.add(argument.toString());
      } else if (flag.group(1) != null && !flag.group(1).isBlank()) {
        for (String option : OPTION_START.split(flag.group(1).strip(), -1)) {
          String[] parts = option.split("=", 2);
          String value = parts.length > 1 ? parts[1].replaceFirst("^([\"'])(.*)\\1$", "$2") : "";
          settings.addAll(Setting.parse(parts[0], value, base));
        }
      }
    }
    if (others.size() < arguments.size()) {
      options.setCompilerArgs(others);
    }
    return settings;
  }
}
