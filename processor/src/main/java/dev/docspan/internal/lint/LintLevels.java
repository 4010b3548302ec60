package dev.docspan.internal.lint;

import java.util.HashMap;
import java.util.Map;

/// The level of each lint, after `allow=`, `warn=` and `deny=`.
public final class LintLevels {
  private final Map<Lint, Level> changed;

  private LintLevels(Map<Lint, Level> changed) {
    this.changed = changed;
  }

  public static LintLevels defaults() {
    return new LintLevels(Map.of());
  }

  public Level of(Lint lint) {
    return changed.getOrDefault(lint, lint.defaultLevel());
  }

  public LintLevels with(Lint lint, Level level) {
    Map<Lint, Level> levels = new HashMap<>(changed);
    levels.put(lint, level);
    return new LintLevels(levels);
  }

  /// Sets every lint. DocSpan's own failures follow, but never become errors.
  public LintLevels withAll(Level level) {
    LintLevels levels = this;
    for (Lint lint : Lint.values()) {
      if (lint != Lint.INTERNAL || level != Level.DENY) {
        levels = levels.with(lint, level);
      }
    }
    return levels;
  }
}
