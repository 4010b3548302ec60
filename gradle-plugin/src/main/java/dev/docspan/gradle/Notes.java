package dev.docspan.gradle;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradle.api.Project;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/// Says a thing once in a build, however many projects it holds for.
public abstract class Notes implements BuildService<BuildServiceParameters.None> {
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  static Provider<Notes> of(Project project) {
    // Projects that load the plugin apart have different classes, and cannot share an instance.
    String name = "docspanNotes" + System.identityHashCode(Notes.class);
    return project.getGradle().getSharedServices().registerIfAbsent(name, Notes.class, spec -> {});
  }

  void sayOnce(String note) {
    if (said.add(note)) {
      Logging.getLogger(Notes.class).lifecycle("note: {}", note);
    }
  }
}
