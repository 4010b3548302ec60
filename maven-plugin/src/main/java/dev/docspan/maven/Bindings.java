package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;

/// Adds the executions of this plugin to one project's model.
///
/// Under Maven 4 a model is immutable behind these classes, and a change reaches it only through an
/// unbroken chain of getters. So the plugins are changed as copies, and put back all at once.
final class Bindings {
  /// Within a phase, goals run by their priority, which is 0 in a POM.
  private static final int LAST = 1000;

  private final Settings settings;
  private final List<Plugin> plugins;
  private final Plugin own;

  Bindings(Settings settings) {
    this.settings = settings;
    this.plugins =
        settings.project.getBuildPlugins().stream()
            .map(Plugin::clone)
            .collect(Collectors.toCollection(ArrayList::new));
    this.own = plugins.get(indexOf(Pom.DOCSPAN));
  }

  private int indexOf(String key) {
    return plugins.stream().map(Plugin::getKey).collect(toList()).indexOf(key);
  }

  void apply() {
    if (JavadocReplacement.isOn(settings)) {
      int javadoc = indexOf(Pom.JAVADOC);
      JavadocReplacement replacement = new JavadocReplacement(settings);
      replacement.replaceReport(own);
      if (javadoc >= 0) {
        List<PluginExecution> instead = replacement.replaceExecutions(plugins.get(javadoc));
        instead.forEach(this::bind);
        // A step that came after javadoc must find the jar. Otherwise goals keep their order.
        if (!instead.isEmpty() && javadoc < indexOf(Pom.DOCSPAN)) {
          plugins.add(javadoc, plugins.remove(indexOf(Pom.DOCSPAN)));
        }
      }
    }
    if (!settings.pom.isParent()) {
      PluginExecution update = execution("update", "compile");
      update.setPriority(LAST);
      bind(update);
      Configuration configuration = settings.configuration;
      if (configuration.isOn("examples") || configuration.isLate("examples")) {
        bind(execution("test", "test"));
      }
      bind(execution("jar", "package"));
      if (configuration.value("previous").isPresent()) {
        bind(execution("check-urls", "verify"));
      }
    }
    org.apache.maven.model.Build build = settings.project.getModel().getBuild();
    // Maven 4 compares plugins by their names alone, and ignores a list that seems to be the same.
    build.setPlugins(new ArrayList<>());
    build.setPlugins(plugins);
    build.flushPluginMap();
  }

  static PluginExecution execution(String goal, String phase) {
    PluginExecution execution = new PluginExecution();
    execution.setId(idOf(goal));
    execution.setPhase(phase);
    execution.addGoal(goal);
    return execution;
  }

  /// The id of an execution that the plugin has bound by itself.
  static String idOf(String goal) {
    return "docspan-" + goal;
  }

  /// An execution of the same goal in the POM takes its place.
  private void bind(PluginExecution execution) {
    if (own.getExecutions().stream()
        .noneMatch(
            other ->
                other.getId().equals(execution.getId())
                    || other.getGoals().contains(execution.getGoals().get(0)))) {
      own.addExecution(execution);
      own.flushExecutionMap();
    }
  }
}
