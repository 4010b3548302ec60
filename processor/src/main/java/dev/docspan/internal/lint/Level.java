package dev.docspan.internal.lint;

/// What becomes of a lint's findings.
public enum Level {
  ALLOW,
  WARN,
  DENY
}
