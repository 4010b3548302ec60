package dev.docspan.internal.config;

/// A wrong option. The message names the fault, and the fix on `help:` lines.
public final class OptionException extends Exception {
  private static final long serialVersionUID = 1;

  OptionException(String fault, String help) {
    super(fault + "\nhelp: " + help);
  }
}
