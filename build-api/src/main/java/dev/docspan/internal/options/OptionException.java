package dev.docspan.internal.options;

import java.nio.file.Path;

/// A wrong option. The message names the fault, and the fix on `help:` lines.
public final class OptionException extends Exception {
  private static final long serialVersionUID = 1;

  private final String fault;
  private final String help;

  public OptionException(String fault, String help) {
    super(fault + "\nhelp: " + help);
    this.fault = fault;
    this.help = help;
  }

  /// The same fault, in a config file.
  public OptionException in(Path file) {
    return new OptionException("in " + file + ": " + fault, help);
  }

  /// The message, never null.
  public String text() {
    return fault + "\nhelp: " + help;
  }
}
