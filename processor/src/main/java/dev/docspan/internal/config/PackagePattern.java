package dev.docspan.internal.config;


import java.util.regex.Pattern;

/// A value of `exclude`. It matches a package and all below it; `*` stands for any text.
public final class PackagePattern {
  private final Pattern regex;

  private final String written;

  private PackagePattern(String written, Pattern regex) {
    this.written = written;
    this.regex = regex;
  }

  static PackagePattern parse(String pattern) throws OptionException {
    if (!NamePatterns.isValid(pattern)) {
      String meant = pattern.replace('/', '.').replace(':', ',').replace(';', ',');
      throw new OptionException(
          "`" + pattern + "` is not a pattern of package names",
          meant.equals(pattern)
              ? "write names with `*` for any text, such as `exclude=*.internal`"
              : "did you mean `exclude=" + meant + "`?");
    }
    return new PackagePattern(pattern, Pattern.compile(NamePatterns.regex(pattern) + "(\\..*)?"));
  }

  @Override
  public String toString() {
    return written;
  }

  public boolean matches(String packageName) {
    return regex.matcher(packageName).matches();
  }
}
