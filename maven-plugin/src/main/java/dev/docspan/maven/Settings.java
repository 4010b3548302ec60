package dev.docspan.maven;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// The options of one project. For each, the first of these that has it counts: `-Ddocspan.NAME`,
/// the plugin's configuration, a property of the POM, a hand-written `-Xplugin:DocSpan`.
final class Settings {
  static final String PLUGIN = "dev.docspan:docspan-maven-plugin";
  static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";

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

  /// The values of one of the plugin's own switches.
  private List<String> values(String name) {
    String given = session.getUserProperties().getProperty(Option.PREFIX + name);
    List<String> values =
        elements(project.getPlugin(PLUGIN))
            .filter(element -> element.getName().equals(name))
            .flatMap(Settings::texts)
            .filter(value -> !value.isEmpty())
            .collect(toList());
    given =
        given != null || !values.isEmpty()
            ? given
            : project.getProperties().getProperty(Option.PREFIX + name);
    return given != null ? Collections.singletonList(given) : values;
  }

  private static Stream<Xpp3Dom> elements(@Nullable Plugin plugin) {
    Xpp3Dom configuration = plugin == null ? null : (Xpp3Dom) plugin.getConfiguration();
    return configuration == null ? Stream.empty() : Stream.of(configuration.getChildren());
  }

  /// The text of an element, or those of all elements below it.
  static Stream<String> texts(Xpp3Dom element) {
    return element.getChildCount() > 0
        ? Stream.of(element.getChildren()).flatMap(Settings::texts)
        : Stream.of(element.getValue()).filter(Objects::nonNull).map(String::trim);
  }

  /// The settings as they are written, in the order in which they apply.
  private List<Setting> written() throws OptionException {
    List<Setting> all = new ArrayList<>();
    // The plugin takes the place of that flag, as javac accepts it only once.
    for (String flag :
        elements(project.getPlugin(COMPILER))
            .filter(element -> element.getName().equals("compilerArgs"))
            .flatMap(Settings::texts)
            .filter(PluginArguments::isFlag)
            .collect(toList())) {
      all.addAll(PluginArguments.ofFlag(flag));
    }
    for (List<Setting> later :
        Arrays.asList(in(project.getProperties()), configured(), in(session.getUserProperties()))) {
      all.removeIf(earlier -> Setting.last(earlier.option(), later).isPresent());
      all.addAll(later);
    }
    return all;
  }

  private static List<Setting> in(Properties properties) {
    return Setting.allFirst(
        Stream.of(Option.values())
            .filter(option -> properties.containsKey(Option.PREFIX + option.key()))
            .map(
                option -> new Setting(option, properties.getProperty(Option.PREFIX + option.key())))
            .collect(toList()));
  }

  /// In the order of the elements, but for those of a parent, which a module's own come after.
  private List<Setting> configured() {
    return elements(project.getPlugin(PLUGIN))
        .filter(element -> Option.named(element.getName()) != null)
        .sorted(Comparator.comparing(element -> -distanceTo(element.getName())))
        .flatMap(
            element ->
                texts(element)
                    .filter(value -> !value.isEmpty())
                    .map(
                        value ->
                            new Setting(requireNonNull(Option.named(element.getName())), value)))
        .collect(toList());
  }

  /// How many parents up the POM is that has this element. One of a profile counts as 0.
  private int distanceTo(String name) {
    int distance = 0;
    for (MavenProject pom = project; pom != null; pom = pom.getParent(), distance++) {
      org.apache.maven.model.Build build = pom.getOriginalModel().getBuild();
      if (build != null && (declares(build, name) || declares(build.getPluginManagement(), name))) {
        return distance;
      }
    }
    return 0;
  }

  private static boolean declares(@Nullable PluginContainer plugins, String name) {
    return plugins != null
        && elements(plugins.getPluginsAsMap().get(PLUGIN))
            .anyMatch(element -> element.getName().equals(name));
  }

  /// All options as the core takes them: those of the config files, and then the others.
  List<Setting> all() {
    List<Setting> all = new ArrayList<>(given(option -> option == Option.CONFIG));
    all.addAll(given(option -> option != Option.CONFIG));
    return all;
  }

  /// The `wanted` options with absolute paths, and with each config file's in place of its name.
  ///
  /// @throws UncheckedIOException if one is wrong
  private List<Setting> given(Predicate<Option> wanted) {
    try {
      List<Setting> settings = new ArrayList<>();
      for (Setting written : written()) {
        for (Setting one :
            wanted.test(written.option())
                ? written.split(project.getBasedir().toPath())
                : Collections.<Setting>emptyList()) {
          String path = one.path();
          String found = path == null ? "" : path(one.option(), path);
          if (one.option().choices().contains("on")) {
            settings.add(
                new Setting(
                    one.option(),
                    one.value().replaceFirst("^true$", "on").replaceFirst("^false$", "off")));
          } else if (found != null) {
            // The folder of a linked site may also start at `out`.
            settings.add(
                one.isLinkedFolder() && !new File(found).exists()
                    ? one
                    : one.withPath(old -> found));
          }
        }
      }
      return ConfigFile.expand(Baselines.withJars(settings, session, project));
    } catch (OptionException e) {
      throw new UncheckedIOException(new IOException(e.text(), e));
    }
  }

  /// A path starts at the module. If it is inherited and the module has no such file, it means the
  /// parent's, or none.
  private @Nullable String path(Option option, String value) {
    Path own = project.getBasedir().toPath().resolve(value);
    // What a parent's own POM gives may be meant for its modules alone.
    boolean declared =
        !project.getPackaging().equals("pom")
            && declares(project.getOriginalModel().getBuild(), option.key());
    if (option == Option.OUT
        || Files.exists(own)
        || declared
        || (project.getParent() == null && session.getProjects().size() == 1)) {
      return slashed(own);
    }
    // A parent's documents are part of the parent's site, and not again of each module's.
    if (option.effect() == Option.Effect.DOCUMENTS || option == Option.MODULE) {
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
    return option.kind() == Option.Kind.FOLDERS ? null : slashed(own);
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
        .collect(toList());
  }

  /// The folder of the `out` option.
  Path out() {
    return Setting.last(Option.OUT, given(option -> option == Option.OUT))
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
