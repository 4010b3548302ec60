package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.api.Unlinked;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradle.api.Project;
import org.gradle.api.logging.Logger;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;
import org.jspecify.annotations.Nullable;

/// Says a thing once in a build, however many projects it holds for, and ends what the build's
/// commands have started.
public abstract class Notes implements BuildService<BuildServiceParameters.None>, AutoCloseable {
  private static final Logger LOG = Logging.getLogger(Notes.class);

  private final Set<Object> seen = ConcurrentHashMap.newKeySet();
  private final Map<String, Integer> unused = new ConcurrentHashMap<>();
  private final Map<String, String> idlePatterns = new ConcurrentHashMap<>();
  private final Unlinked unlinked = new Unlinked();

  static Provider<Notes> of(Project project) {
    return WholeBuild.service(project, Notes.class);
  }

  /// Whether no task of this build has asked about this thing before.
  boolean isFirst(Object thing) {
    return seen.add(thing);
  }

  void note(String text) {
    if (isFirst(text)) {
      LOG.lifecycle("note: [docspan] {}", text);
    }
  }

  void warn(String text) {
    if (isFirst(text)) {
      LOG.warn("warning: [docspan] {}", text);
    }
  }

  /// Counts a project in which a setting means nothing. Returns true for the last of the `projects`
  /// that have it.
  boolean isUnusedInAll(WholeBuild.Kind kind, String value, int projects) {
    return unused.merge(kind + value, 1, Integer::sum) == projects;
  }

  /// Counts a project in which a pattern matches nothing.
  ///
  /// @param message the core's; null if the project has no site
  void idle(String pattern, int projects, @Nullable String message) {
    if (message != null) {
      idlePatterns.merge(pattern, message, (one, other) -> one.compareTo(other) < 0 ? one : other);
    }
    if (isUnusedInAll(WholeBuild.Kind.PATTERN, pattern, projects)
        && idlePatterns.containsKey(pattern)) {
      LOG.lifecycle("{}", idlePatterns.get(pattern));
    }
  }

  /// Ends this build's work on the docs, as the heap is too small.
  void giveUp() {
    note(Report.WITHOUT_DOCS);
  }

  boolean hasGivenUp() {
    return seen.contains(Report.WITHOUT_DOCS);
  }

  Unlinked unlinked() {
    return unlinked;
  }

  @Override
  public void close() {
    Core.endOfBuild();
    unlinked.note().ifPresent(this::note);
  }
}
