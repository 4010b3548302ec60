package dev.docspan.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.model.ReportPlugin;
import org.apache.maven.model.Reporting;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// Reads a project's effective POM as a goal would see it now. Maven fills in some `${…}` values
/// only when a goal runs, such as those of the session and those that other plugins set.
final class Pom {
  static final String DOCSPAN = "dev.docspan:docspan-maven-plugin";
  static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
  static final String JAVADOC = "org.apache.maven.plugins:maven-javadoc-plugin";

  final MavenProject project;

  /// The module's folder.
  final Path base;

  private final MavenSession session;

  Pom(BuildState build, MavenProject project) {
    this.session = build.session;
    this.project = project;
    this.base = build.of(project).base();
  }

  /// Whether the project only holds settings or modules.
  boolean isParent() {
    return project.getPackaging().equals("pom");
  }

  /// Whether this plugin can join the project's compiles.
  static boolean hasExtension(MavenProject project) {
    Plugin plugin = project.getPlugin(DOCSPAN);
    return plugin != null && plugin.isExtensions();
  }

  /// The folder of the build's output, which is usually `target`.
  Path target() {
    return base.resolve(project.getBuild().getDirectory());
  }

  /// A property that is given on the command line.
  Optional<String> given(String name) {
    return Optional.ofNullable(session.getUserProperties().getProperty(name));
  }

  /// A property of the POM.
  Optional<String> ownProperty(String name) {
    return Optional.ofNullable(project.getProperties().getProperty(name)).map(this::evaluate);
  }

  Optional<String> property(String name) {
    return given(name).isPresent() ? given(name) : ownProperty(name);
  }

  /// As in Maven, a text that is nothing but an unknown property is empty.
  private String evaluate(String text) {
    if (!text.contains("${")) {
      return text;
    }
    MavenSession own = session.clone();
    own.setCurrentProject(project);
    MojoDescriptor goal = new MojoDescriptor();
    goal.setPluginDescriptor(new PluginDescriptor());
    try {
      return Objects.toString(
          new PluginParameterExpressionEvaluator(own, new MojoExecution(goal)).evaluate(text), "");
    } catch (ExpressionEvaluationException e) {
      throw new UncheckedIOException(new IOException(e.getMessage(), e));
    }
  }

  /// The text of an element, or those of all elements below it. None is empty.
  Stream<String> texts(Xpp3Dom element) {
    return element.getChildCount() > 0
        ? Stream.of(element.getChildren()).flatMap(this::texts)
        : Stream.of(element.getValue())
            .filter(Objects::nonNull)
            .map(text -> evaluate(text.trim()).trim())
            .filter(text -> !text.isEmpty());
  }

  /// The texts at a path below an element.
  Stream<String> texts(@Nullable Object configuration, String first, String... rest) {
    Stream<Xpp3Dom> found = children(configuration).filter(each -> each.getName().equals(first));
    for (String name : rest) {
      found = found.flatMap(element -> Stream.of(element.getChildren(name)));
    }
    return found.flatMap(this::texts);
  }

  boolean isTrue(@Nullable Object configuration, String first, String... rest) {
    return texts(configuration, first, rest).anyMatch(Boolean::parseBoolean);
  }

  /// The elements of a configuration.
  static Stream<Xpp3Dom> children(@Nullable Object configuration) {
    return configuration instanceof Xpp3Dom
        ? Stream.of(((Xpp3Dom) configuration).getChildren())
        : Stream.empty();
  }

  /// The executions of a plugin that have one of these goals, unless they are switched off.
  ///
  /// @param goals a regular expression
  Stream<PluginExecution> executions(String key, String goals) {
    return executions(project.getPlugin(key), goals);
  }

  static Stream<PluginExecution> executions(@Nullable Plugin plugin, String goals) {
    return plugin == null
        ? Stream.empty()
        : plugin.getExecutions().stream()
            .filter(
                execution -> execution.getGoals().stream().anyMatch(each -> each.matches(goals)))
            .filter(execution -> !Objects.toString(execution.getPhase()).matches("none|never|"));
  }

  /// The plugin as `<pluginManagement>` has it.
  @Nullable Plugin managed(String key) {
    PluginManagement management = project.getPluginManagement();
    return management == null ? null : management.getPluginsAsMap().get(key);
  }

  /// The plugin as `<reporting>` has it.
  @Nullable ReportPlugin report(String key) {
    Reporting reporting = project.getModel().getReporting();
    return reporting == null
        ? null
        : reporting.getPlugins().stream()
            .filter(plugin -> plugin.getKey().equals(key))
            .findFirst()
            .orElse(null);
  }
}
