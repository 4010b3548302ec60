package dev.docspan.gradle;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/// What the projects of a build tell each other while they are configured. Gradle does not say
/// which settings a project has inherited, so this counts the projects that have the same.
public abstract class WholeBuild implements BuildService<BuildServiceParameters.None> {
  /// What a project may have. A setting may mean nothing in one project, and something in another.
  enum Kind {
    PATTERN,
    BASELINE,
    PREVIOUS,
    VERSIONS,
    /// The plugin itself, by the project's path.
    PROJECT,
    /// A task that this build is to run, by its name.
    TASK,
    /// That no task of this build needs the docs, which only follow the compiles.
    DAILY
  }

  private final Map<String, Integer> counts = new ConcurrentHashMap<>();
  private final AtomicBoolean looked = new AtomicBoolean();
  private volatile boolean fixing;

  static WholeBuild of(Project project) {
    return service(project, WholeBuild.class).get();
  }

  static <T extends BuildService<BuildServiceParameters.None>> Provider<T> service(
      Project project, Class<T> type) {
    // Projects that load the plugin apart have different classes, and cannot share an instance.
    String name = "docspan" + type.getSimpleName() + System.identityHashCode(type);
    return project.getGradle().getSharedServices().registerIfAbsent(name, type, spec -> {});
  }

  void add(Kind kind, String value) {
    counts.merge(kind + value, 1, Integer::sum);
  }

  /// Asked by a project that has the value, after all have been configured.
  int projectsWith(Kind kind, String value) {
    return counts.getOrDefault(kind + value, 1);
  }

  boolean has(Kind kind, String value) {
    return counts.containsKey(kind + value);
  }

  boolean hasAny(Kind kind) {
    return counts.keySet().stream().anyMatch(key -> key.startsWith(kind.name()));
  }

  /// Whether no project has looked at the tasks of the build yet.
  boolean isFirstToLook() {
    return !looked.getAndSet(true);
  }

  void startFixing() {
    fixing = true;
  }

  boolean isFixing() {
    return fixing;
  }
}
