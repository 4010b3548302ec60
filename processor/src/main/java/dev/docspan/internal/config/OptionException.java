package dev.docspan.internal.config;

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

  String fault() {
    return fault;
  }

  String help() {
    return help;
  }

  /// The message, never null.
  public String text() {
    return fault + "\nhelp: " + help;
  }
}
