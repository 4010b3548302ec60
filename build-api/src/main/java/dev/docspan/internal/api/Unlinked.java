package dev.docspan.internal.api;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/// The dependencies and the modules that the docs name as plain text, for one note on them all.
public final class Unlinked {
  /// Why a dependency has no link.
  public enum Reason {
    OFFLINE("the build is offline, and the javadoc jar is not cached"),
    NO_JAVADOC("no javadoc jar was found"),
    SNAPSHOT("a snapshot has no published docs"),
    NOT_PUBLIC("not known to be from Maven Central; give `link`"),
    NO_ADDRESS(
        "a module of this build that has no `url`, and does not evidently go to Maven Central"),
    NOT_BUILT("a module of this build that has no site yet");

    private final String text;

    Reason(String text) {
      this.text = text;
    }
  }

  private final Map<Reason, SortedSet<String>> names = new EnumMap<>(Reason.class);

  public synchronized void add(Reason reason, String name) {
    names.computeIfAbsent(reason, any -> new TreeSet<>()).add(name);
  }

  /// Absent if all are linked.
  public synchronized Optional<String> note() {
    StringBuilder note = new StringBuilder("the names of these dependencies are not linked:");
    names.forEach(
        (reason, some) ->
            note.append("\n  ").append(String.join(", ", some)).append(": ").append(reason.text));
    return names.isEmpty() ? Optional.empty() : Optional.of(note.toString());
  }
}
