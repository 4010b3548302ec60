package dev.docspan.internal.config;

import dev.docspan.internal.options.OptionException;

/// What a build tool says that the sources of a compile are.
///
/// @param overlay the Java release of the multi-release overlay that they are; else 0
public record SourceKind(boolean test, int overlay) {
  static SourceKind parse(String value) throws OptionException {
    if (!value.matches("main|test|9|[1-9]\\d")) {
      throw new OptionException(
          "`" + value + "` is not a value of `sources`",
          "write `sources=main`, `sources=test`, or an overlay's release, such as `sources=11`");
    }
    return new SourceKind(
        value.equals("test"), Character.isDigit(value.charAt(0)) ? Integer.parseInt(value) : 0);
  }
}
