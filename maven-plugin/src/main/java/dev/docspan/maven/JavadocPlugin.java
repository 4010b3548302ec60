package dev.docspan.maven;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.ReportPlugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// How a project has set up maven-javadoc-plugin.
final class JavadocPlugin {
  /// The name under which a project keeps the configurations of a report that was replaced.
  static final String REPLACED_REPORT = "docspan.replacedReport";

  private final Pom pom;

  /// Of the executions, the plugin, its management and its report, the first that has an element
  /// counts.
  final Map<String, Xpp3Dom> elements = new TreeMap<>();

  JavadocPlugin(Pom pom) {
    this.pom = pom;
    List<Object> found = new ArrayList<>();
    String own = pom.isParent() ? "aggregate" : "jar";
    for (Plugin plugin : plugins().collect(toList())) {
      plugin.getExecutions().stream()
          .filter(each -> each.getGoals().stream().anyMatch(goal -> !goal.startsWith("test-")))
          .sorted(
              Comparator.comparing(
                  each -> each.getGoals().stream().noneMatch(goal -> goal.startsWith(own))))
          .forEach(execution -> found.add(execution.getConfiguration()));
      found.add(plugin.getConfiguration());
    }
    Object replaced = pom.project.getContextValue(REPLACED_REPORT);
    found.addAll(replaced != null ? (List<?>) replaced : configurationsOf(pom.report(Pom.JAVADOC)));
    found.stream()
        .flatMap(Pom::children)
        .forEach(element -> elements.putIfAbsent(element.getName(), element));
  }

  private Stream<Plugin> plugins() {
    return Stream.of(pom.project.getPlugin(Pom.JAVADOC), pom.managed(Pom.JAVADOC))
        .filter(Objects::nonNull);
  }

  static List<Object> configurationsOf(@Nullable ReportPlugin report) {
    List<Object> found = new ArrayList<>();
    if (report != null) {
      report.getReportSets().stream()
          .filter(set -> set.getReports().stream().anyMatch(name -> !name.startsWith("test-")))
          .forEach(set -> found.add(set.getConfiguration()));
      found.add(report.getConfiguration());
    }
    return found;
  }

  /// The text of an element.
  Optional<String> text(String name) {
    return Optional.ofNullable(elements.get(name))
        .map(element -> pom.texts(element).collect(joining(" ")))
        .filter(text -> !text.isEmpty());
  }

  /// The text of an element, or else of the property that is its default.
  Optional<String> text(String name, String property) {
    return text(name).isPresent() ? text(name) : pom.property(property);
  }

  /// Whether the POM names a version of the plugin that is older than this one.
  boolean isOlderThan(String version) {
    return plugins()
        .map(Plugin::getVersion)
        .filter(Objects::nonNull)
        .limit(1)
        .anyMatch(own -> new ComparableVersion(own).compareTo(new ComparableVersion(version)) < 0);
  }

  /// Whether the POM switches javadoc off. The command line has no say in this.
  boolean isSkippedByPom() {
    return Boolean.parseBoolean(
        text("skip").orElse(pom.ownProperty("maven.javadoc.skip").orElse("")));
  }

  /// The executions that will run one of these goals.
  ///
  /// @param goals a regular expression
  Stream<PluginExecution> running(String goals) {
    String skip = pom.property("maven.javadoc.skip").orElse("");
    return pom.executions(Pom.JAVADOC, goals)
        .filter(
            each ->
                !Boolean.parseBoolean(
                    pom.texts(each.getConfiguration(), "skip").findFirst().orElse(skip)));
  }
}
