package dev.docspan.internal.lint;

import java.util.HashMap;
import java.util.Map;

/// The level of each lint, after `allow=`, `warn=` and `deny=`.
public final class LintLevels {
  // The key for the extensions' lints that are not named.
  private static final String OTHERS = "all";

  private final Map<String, Level> changed;

  private LintLevels(Map<String, Level> changed) {
    this.changed = changed;
  }

  public static LintLevels defaults() {
    return new LintLevels(Map.of());
  }

  public Level of(Lint lint) {
    // Unless they are named, the other failures follow `internal`.
    return changed.getOrDefault(
        lint.id(),
        lint.isFailure()
            ? changed.getOrDefault(Lint.INTERNAL.id(), Level.WARN)
            : lint.defaultLevel());
  }

  /// The level of DocSpan's or an extension's lint.
  public Level of(String id) {
    Lint own = Lint.named(id);
    return own != null
        ? of(own)
        : changed.getOrDefault(id, changed.getOrDefault(OTHERS, Level.WARN));
  }

  public LintLevels with(String id, Level level) {
    Map<String, Level> levels = new HashMap<>(changed);
    levels.put(id, level);
    return new LintLevels(levels);
  }

  /// Sets every lint. DocSpan's own failures follow, but never become errors.
  public LintLevels withAll(Level level) {
    Map<String, Level> levels = new HashMap<>(Map.of(OTHERS, level));
    for (Lint lint : Lint.values()) {
      if (lint.isFailure() && level == Level.DENY) {
        levels.computeIfAbsent(lint.id(), changed::get);
      } else if (lint == Lint.INTERNAL || !lint.isFailure()) {
        levels.put(lint.id(), level);
      }
    }
    return new LintLevels(levels);
  }
}
