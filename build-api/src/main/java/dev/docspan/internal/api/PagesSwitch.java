package dev.docspan.internal.api;

import dev.docspan.internal.options.OptionException;

/// The switch `pages` of both build plugins, which says when pages are written.
public final class PagesSwitch {
  private PagesSwitch() {}

  /// Whether a value, which is empty by default, asks for pages after each compile.
  public static boolean isCompile(String value) throws OptionException {
    if (!value.matches("compile|package|")) {
      throw new OptionException(
          "`" + value + "` is not a value of `pages`", "write `compile` or `package`");
    }
    return !value.equals("package");
  }
}
