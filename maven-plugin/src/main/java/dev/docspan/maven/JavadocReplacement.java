package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.ReportPlugin;
import org.apache.maven.model.ReportSet;
import org.apache.maven.model.Reporting;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// Stops maven-javadoc-plugin under `replaceJavadoc`, and finds DocSpan's goal for each of its own.
final class JavadocReplacement {
  /// The goals that run javadoc.
  private static final String GOALS = "(test-)?(jar|javadoc|aggregate(-jar)?)(-no-fork)?";

  private final Settings settings;

  JavadocReplacement(Settings settings) {
    this.settings = settings;
  }

  static boolean isOn(Settings settings) {
    return settings.configuration.isOn("replaceJavadoc") && !settings.isSkipped();
  }

  /// Unbinds javadoc's executions, and returns those that take their place. They stay in the
  /// model, as their settings are carried over.
  List<PluginExecution> replaceExecutions(Plugin javadoc) {
    List<PluginExecution> instead = new ArrayList<>();
    for (PluginExecution execution :
        new JavadocPlugin(settings.pom).running(GOALS).collect(toList())) {
      execution.getGoals().forEach(goal -> replace(goal, execution).ifPresent(instead::add));
    }
    List<PluginExecution> executions = new ArrayList<>();
    for (PluginExecution execution : javadoc.getExecutions()) {
      PluginExecution copy = execution.clone();
      if (copy.getGoals().stream().allMatch(goal -> goal.matches(GOALS))) {
        copy.setPhase("none");
      }
      executions.add(copy);
    }
    javadoc.setExecutions(new ArrayList<>());
    javadoc.setExecutions(executions);
    javadoc.flushExecutionMap();
    return instead;
  }

  private Optional<PluginExecution> replace(String goal, PluginExecution execution) {
    String phase = execution.getPhase();
    boolean aggregates = goal.startsWith("aggregate");
    if (goal.startsWith("test-") || (aggregates && isInnerAggregator())) {
      settings.build.warnOnce(
          "`replaceJavadoc` stops javadoc's goal `"
              + goal
              + "`, and DocSpan makes nothing in its place"
              + (aggregates ? " in " + settings.name() : ""));
      return Optional.empty();
    }
    if (!goal.matches(GOALS) || (settings.pom.isParent() && !aggregates)) {
      return Optional.empty();
    }
    if (goal.endsWith("jar")) {
      boolean early = String.valueOf(phase).matches("process-classes|test|prepare-package");
      return Optional.of(Bindings.execution("jar", early ? phase : "package"));
    }
    // These goals have no phase of their own.
    return Optional.ofNullable(phase).map(bound -> report(bound, execution.getConfiguration()));
  }

  /// Only the project that Maven was started on has the site of its modules.
  private boolean isInnerAggregator() {
    return settings.pom.isParent()
        && !settings.project.isExecutionRoot()
        && !settings.project.getModules().isEmpty()
        && settings.project.getOriginalModel().getBuild() != null
        && settings
            .project
            .getOriginalModel()
            .getBuild()
            .getPluginsAsMap()
            .containsKey(Pom.JAVADOC);
  }

  /// A report in the folder where later steps expect javadoc's pages.
  private PluginExecution report(String phase, @Nullable Object javadoc) {
    Pom pom = settings.pom;
    boolean old = new JavadocPlugin(pom).isOlderThan("3.10");
    Xpp3Dom folder = new Xpp3Dom("outputDirectory");
    folder.setValue(
        pom.texts(javadoc, old ? "reportOutputDirectory" : "outputDirectory")
            .findFirst()
            .orElse(
                old
                    ? "${project.reporting.outputDirectory}"
                    : "${project.build.directory}/reports"));
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(folder);
    PluginExecution report = Bindings.execution("report", phase);
    report.setConfiguration(configuration);
    return report;
  }

  /// Puts DocSpan's report where `mvn site` has javadoc's.
  void replaceReport(Plugin docSpan) {
    ReportPlugin javadoc = settings.pom.report(Pom.JAVADOC);
    if (javadoc == null) {
      return;
    }
    settings.project.setContextValue(
        JavadocPlugin.REPLACED_REPORT, JavadocPlugin.configurationsOf(javadoc));
    ReportSet set = new ReportSet();
    set.addReport("report");
    ReportPlugin report = new ReportPlugin();
    report.setGroupId(docSpan.getGroupId());
    report.setArtifactId(docSpan.getArtifactId());
    report.setVersion(docSpan.getVersion());
    report.addReportSet(set);
    boolean declared = settings.pom.report(Pom.DOCSPAN) != null;
    Reporting reporting = settings.project.getModel().getReporting();
    reporting.setPlugins(
        reporting.getPlugins().stream()
            .filter(plugin -> !declared || !plugin.getKey().equals(Pom.JAVADOC))
            .map(plugin -> plugin.getKey().equals(Pom.JAVADOC) ? report : plugin)
            .collect(toList()));
    reporting.flushReportPluginMap();
  }

  /// Stops a goal of javadoc that is about to run all the same, such as one on the command line.
  static void stop(Settings settings, MojoExecution execution, Object mojo)
      throws MojoExecutionException {
    if (isOn(settings) && execution.getGoal().matches(GOALS)) {
      try {
        new Fields(mojo).set("skip", true);
      } catch (ReflectiveOperationException e) {
        throw new MojoExecutionException(
            "DocSpan cannot stop maven-javadoc-plugin " + execution.getVersion(), e);
      }
      settings.build.noteOnce(
          "javadoc does not run, as `replaceJavadoc` is on; DocSpan's goals are docspan:jar and docspan:site");
    }
  }
}
