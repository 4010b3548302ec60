package dev.docspan.internal.config;

import dev.docspan.internal.options.OptionException;
import java.util.regex.Pattern;

/// A pattern of `exclude` or `group`. It matches a package and, unless it ends in a dot, all below
/// it; `*` stands for any text.
public final class PackagePattern {
  private final Pattern regex;

  private final String written;

  private PackagePattern(String written, Pattern regex) {
    this.written = written;
    this.regex = regex;
  }

  /// `prefix` is what stands before the pattern, for a message.
  static PackagePattern parse(String pattern, String prefix) throws OptionException {
    if (!NamePatterns.isValid(pattern)) {
      String meant = pattern.replace('/', '.').replace(':', ',').replace(';', ',');
      throw new OptionException(
          "`" + pattern + "` is not a pattern of package names",
          meant.equals(pattern)
              ? "write names with `*` for any text, such as `" + prefix + "*.internal`"
              : "did you mean `" + prefix + meant + "`?");
    }
    return new PackagePattern(
        pattern,
        Pattern.compile(
            pattern.endsWith(".")
                ? NamePatterns.regex(pattern.substring(0, pattern.length() - 1))
                : NamePatterns.regex(pattern) + "(\\..*)?"));
  }

  @Override
  public String toString() {
    return written;
  }

  public boolean matches(String packageName) {
    return regex.matcher(packageName).matches();
  }
}
