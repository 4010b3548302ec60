package dev.docspan.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// The options of one project: from `-Ddocspan.NAME`, else the plugin's configuration, else a
/// property of the POM, else a hand-written `-Xplugin:DocSpan`.
final class Settings {
  static final String PLUGIN = "dev.docspan:docspan-maven-plugin";
  static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
  static final String FLAG = "-Xplugin:DocSpan";
  static final List<String> OPTIONS =
      Collections.unmodifiableList(
          Arrays.asList(
              "out title version logo footer css show exclude hide group tag source markdown allow warn deny link url repository baseline tests guides overview snippets module sources json templates html config"
                  .split(" ", -1)));

  private static final Pattern PATHS =
      Pattern.compile("out|logo|css|guides|overview|snippets|module|templates|config");
  // A parent's are part of the parent's site, and not again of each module's.
  private static final Pattern NOT_INHERITED = Pattern.compile("guides|overview|module");
  private static final Pattern TEXTS = Pattern.compile("title|group|tag|footer|repository");
  private static final Pattern SWITCHES = Pattern.compile("source|tests|json|html");

  final MavenProject project;
  private final MavenSession session;

  Settings(MavenSession session, MavenProject project) {
    this.session = session;
    this.project = project;
  }

  /// Whether the project declares or inherits the plugin.
  boolean hasPlugin() {
    return project.getPlugin(PLUGIN) != null;
  }

  void noteOnce(String text) {
    BuildState.of(session).noteOnce(text);
  }

  boolean isOn(String name) {
    return values(name).stream().anyMatch(value -> value.matches("true|on|"));
  }

  /// An option's values as they are written. A list has an element for each.
  private List<String> values(String name) {
    String given = session.getUserProperties().getProperty("docspan." + name);
    if (given != null) {
      return Collections.singletonList(given);
    }
    List<String> values = configured(project.getPlugin(PLUGIN), name);
    String property = project.getProperties().getProperty("docspan." + name);
    return !values.isEmpty()
        ? values
        : property != null ? Collections.singletonList(property) : handWritten(name);
  }

  private static List<String> configured(@Nullable Plugin plugin, String name) {
    Xpp3Dom configuration = plugin == null ? null : (Xpp3Dom) plugin.getConfiguration();
    return (configuration == null
            ? Stream.<Xpp3Dom>empty()
            : Stream.of(configuration.getChildren(name)))
        .flatMap(Settings::texts)
        .filter(value -> !value.isEmpty())
        .collect(Collectors.toList());
  }

  /// The text of an element, or those of all elements below it.
  static Stream<String> texts(Xpp3Dom element) {
    return element.getChildCount() > 0
        ? Stream.of(element.getChildren()).flatMap(Settings::texts)
        : Stream.of(element.getValue()).filter(Objects::nonNull).map(String::trim);
  }

  /// The plugin takes the place of that flag, as javac accepts it only once.
  private List<String> handWritten(String name) {
    return configured(project.getPlugin(COMPILER), "compilerArgs").stream()
        .filter(argument -> argument.startsWith(FLAG + " "))
        .flatMap(Pattern.compile("\\s+(?=[a-z]+=)(?![^<>]*>)")::splitAsStream)
        .filter(word -> word.startsWith(name + "="))
        .map(word -> word.substring(name.length() + 1))
        .collect(Collectors.toList());
  }

  /// An option's values as the core takes them, with absolute paths.
  List<String> option(String name) {
    Stream<String> values = values(name).stream();
    if (SWITCHES.matcher(name).matches()) {
      return values
          .map(value -> value.equals("true") ? "on" : value.equals("false") ? "off" : value)
          .collect(Collectors.toList());
    }
    if (name.equals("baseline")) {
      return Baselines.of(values(name), session, project);
    }
    if (name.equals("link")) {
      return values
          .flatMap(Pattern.compile("\\s*;\\s*")::splitAsStream)
          .map(this::link)
          .collect(Collectors.toList());
    }
    if (name.equals("snippets")) {
      values = values.flatMap(Pattern.compile("\\s*,\\s*")::splitAsStream);
    }
    return (PATHS.matcher(name).matches()
            ? values.map(value -> path(name, value)).filter(Objects::nonNull)
            : values.map(
                value ->
                    TEXTS.matcher(name).matches() ? value : value.replaceAll("\\s*,\\s*", ",")))
        .collect(Collectors.toList());
  }

  /// A path starts at the module. If it is inherited and the module has no such file, it means the
  /// parent's, or none.
  private @Nullable String path(String name, String value) {
    Path own = project.getBasedir().toPath().resolve(value);
    if (name.equals("out")
        || Files.exists(own)
        || isDeclaredIn(project, name)
        || (project.getParent() == null && session.getProjects().size() == 1)) {
      return slashed(own);
    }
    if (NOT_INHERITED.matcher(name).matches()) {
      return null;
    }
    Path relative =
        own.startsWith(project.getBasedir().toPath())
            ? project.getBasedir().toPath().relativize(own)
            : own;
    for (MavenProject parent = project.getParent();
        parent != null && parent.getBasedir() != null;
        parent = parent.getParent()) {
      if (Files.exists(parent.getBasedir().toPath().resolve(relative))) {
        return slashed(parent.getBasedir().toPath().resolve(relative));
      }
    }
    return name.equals("snippets") ? null : slashed(own);
  }

  /// Whether the project's own POM gives the option. That of a parent may be meant for its modules
  /// alone.
  private static boolean isDeclaredIn(MavenProject project, String name) {
    org.apache.maven.model.Build build = project.getOriginalModel().getBuild();
    return build != null
        && !project.getPackaging().equals("pom")
        && !configured(build.getPluginsAsMap().get(PLUGIN), name).isEmpty();
  }

  private String link(String value) {
    int start = value.lastIndexOf(',') + 1;
    String file = value.substring(start).trim();
    String found = file.matches("[a-z]{2,}:.*") ? null : path("link", file);
    return found != null && Files.exists(Paths.get(found))
        ? value.substring(0, start) + found
        : value;
  }

  static String slashed(Path path) {
    return path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
  }

  /// What chooses the dependencies for the site: `true` for the direct ones, and patterns.
  List<String> dependencies() {
    return values("dependencies").stream()
        .flatMap(Pattern.compile("\\s*,\\s*")::splitAsStream)
        .map(value -> value.matches("on|") ? "true" : value)
        .filter(value -> !value.matches("false|off"))
        .collect(Collectors.toList());
  }

  /// The folder of the `out` option.
  Path out() {
    return option("out").stream()
        .reduce((first, second) -> second)
        .map(out -> Paths.get(out))
        .orElse(Paths.get(project.getBuild().getDirectory(), "docspan"));
  }

  /// The site of this module alone. It gives way if `out` is to have the dependencies too.
  Path site() {
    return project.isExecutionRoot() && !dependencies().isEmpty() ? siteAside() : out();
  }

  Path siteAside() {
    return work().resolve("site");
  }

  /// The folder of the plugin's own files.
  Path work() {
    return Paths.get(project.getBuild().getDirectory(), "docspan-work");
  }
}
