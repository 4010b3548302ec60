package dev.docspan.internal.model;

import java.util.Locale;

/// Java's modifiers, in the order in which they are customarily written.
public enum Modifier {
  PUBLIC,
  PROTECTED,
  PRIVATE,
  ABSTRACT,
  DEFAULT,
  STATIC,
  SEALED,
  NON_SEALED,
  FINAL,
  TRANSIENT,
  VOLATILE,
  SYNCHRONIZED,
  NATIVE,
  STRICTFP,
  OPEN;

  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
