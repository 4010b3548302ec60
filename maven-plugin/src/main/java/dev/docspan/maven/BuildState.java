package dev.docspan.maven;

import dev.docspan.internal.api.Core;
import java.io.File;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/// What the compiles of one Maven session have found out, for the goals that run after them.
final class BuildState {
  /// What is known about one module.
  static final class Module {
    /// Null unless a compile of the module was given DocSpan.
    volatile @Nullable Core core;
    /// Whether javac ran, and showed DocSpan's warnings.
    volatile boolean warningsShown;

    /// Whether another of its compiles did not run, or hid its warnings.
    volatile boolean warningsMissed;
    /// Whether `update` has brought its site up to date.
    volatile boolean updated;
  }

  private static final Logger LOG = LoggerFactory.getLogger(BuildState.class);

  private final Map<File, Module> modules = new ConcurrentHashMap<>();
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  final AtomicInteger finishedSites = new AtomicInteger();

  static BuildState of(MavenSession session) {
    SessionData data = session.getRepositorySession().getData();
    data.set(BuildState.class, null, new BuildState());
    return (BuildState) data.get(BuildState.class);
  }

  Module of(MavenProject project) {
    return modules.computeIfAbsent(project.getBasedir(), folder -> new Module());
  }

  /// Prints a note, unless this build has printed it.
  void noteOnce(String text) {
    if (said.add(text)) {
      LOG.info("[docspan] {}", text);
    }
  }
}
