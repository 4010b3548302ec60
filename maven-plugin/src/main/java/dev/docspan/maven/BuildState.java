package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.SessionData;

/// One Maven session, and what its steps have found out for those that run after them.
///
/// Maven loads the plugin's classes once for the extension, again for a goal that is run by name,
/// and again for a report. So all that is kept has a class of the JDK or of Maven.
final class BuildState {
  private static final String KEY = "dev.docspan.maven";

  final MavenSession session;
  final RepositorySystem repositories;

  BuildState(MavenSession session, RepositorySystem repositories) {
    this.session = session;
    this.repositories = repositories;
  }

  /// The session's one value of this name.
  @SuppressWarnings("unchecked") // Each name is used with one type.
  private <T> T shared(String name, T first) {
    SessionData data = session.getRepositorySession().getData();
    data.set(KEY + "/" + name, null, first);
    return (T) data.get(KEY + "/" + name);
  }

  /// The session's one set of this name.
  Set<String> set(String name) {
    return shared(name, ConcurrentHashMap.<String>newKeySet());
  }

  ModuleState of(MavenProject project) {
    return new ModuleState(
        project, shared("module/" + project.getId(), new ConcurrentHashMap<String, Object>()));
  }

  /// All projects, also those that `-pl` leaves out.
  List<MavenProject> projects() {
    return session.getAllProjects() != null ? session.getAllProjects() : session.getProjects();
  }

  /// A module as its last compile saw it.
  Settings module(MavenProject project) {
    return new Settings(this, of(project).compiled());
  }

  /// All modules in the order of their names, which is the same in every build.
  List<Settings> modules() {
    return projects().stream()
        .sorted(Comparator.comparing(MavenProject::getId))
        .map(this::module)
        .collect(toList());
  }

  /// Notes that a goal needs the docs, as for a jar, so that this is more than the daily build.
  void needDocs() {
    set("steps").add("docs");
  }

  boolean needsDocs() {
    return set("steps").contains("docs");
  }

  /// Prints a note, unless this build has printed it.
  void noteOnce(String text) {
    if (set("said").add(text)) {
      Output.note(text);
    }
  }

  /// Prints a warning, unless this build has printed it.
  void warnOnce(String text) {
    if (set("said").add(text)) {
      Output.warn(text);
    }
  }
}
