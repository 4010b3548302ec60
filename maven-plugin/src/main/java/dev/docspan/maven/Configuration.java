package dev.docspan.maven;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.ReportPlugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// What a build says to this plugin in one module. For each name, the first of these that has it
/// counts: `-Ddocspan.NAME`, an execution's configuration, the plugin's, a property of the POM, a
/// hand-written `-Xplugin:DocSpan`.
///
/// A module has one site, and its compile comes before any goal of the plugin. So what one
/// execution says holds for all.
final class Configuration {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");

  private final Pom pom;
  private final Map<String, List<Xpp3Dom>> elements = new LinkedHashMap<>();

  Configuration(BuildState build, Pom pom) {
    this.pom = pom;
    ReportPlugin report = pom.report(Pom.DOCSPAN);
    Plugin plugin = pom.project.getPlugin(Pom.DOCSPAN);
    Map<String, List<Xpp3Dom>> common = byName(plugin);
    elements.putAll(byName(report));
    elements.putAll(common);
    boolean byName = build.session.getGoals().stream().anyMatch(goal -> goal.contains("docspan"));
    for (PluginExecution execution :
        plugin == null ? Collections.<PluginExecution>emptyList() : plugin.getExecutions()) {
      if (!"none".equals(execution.getPhase())
          && (byName || !execution.getId().equals("default-cli"))) {
        // Maven has copied the plugin's elements into each execution. Its `skip` is its own.
        byName(execution)
            .forEach(
                (name, own) -> {
                  if (!name.equals("skip")
                      && !texts(own).equals(texts(common.getOrDefault(name, new ArrayList<>())))) {
                    elements.remove(name);
                    elements.put(name, own);
                  }
                });
      }
    }
  }

  private static Map<String, List<Xpp3Dom>> byName(@Nullable ConfigurationContainer container) {
    return Pom.children(container == null ? null : container.getConfiguration())
        .collect(Collectors.groupingBy(Xpp3Dom::getName, LinkedHashMap::new, toList()));
  }

  private List<String> texts(List<Xpp3Dom> some) {
    return some.stream().flatMap(pom::texts).collect(toList());
  }

  /// The values of a parameter.
  List<String> values(String name) {
    List<String> configured = texts(elements.getOrDefault(name, Collections.emptyList()));
    return (configured.isEmpty()
            ? pom.property(Option.PREFIX + name)
            : pom.given(Option.PREFIX + name))
        .map(Collections::singletonList)
        .orElse(configured);
  }

  Optional<String> value(String name) {
    return values(name).stream().filter(value -> !value.isEmpty()).reduce((first, last) -> last);
  }

  boolean isOn(String name) {
    return values(name).stream().anyMatch(value -> value.matches("true|on|"));
  }

  /// Splits arguments at white space. Quotes hold a word together.
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"));
    }
    return words;
  }

  /// Whether the parameter is a property that a later step of the build may still set.
  boolean isLate(String name) {
    return elements.getOrDefault(name, Collections.emptyList()).stream()
        .anyMatch(element -> String.valueOf(element.getValue()).contains("${"));
  }

  /// The options as they are written, in the order in which they apply.
  List<Setting> options() throws OptionException {
    List<Setting> all = new ArrayList<>();
    Plugin compiler = pom.project.getPlugin(Pom.COMPILER);
    // The plugin takes the place of that flag, as javac accepts it only once.
    for (String flag :
        pom.texts(compiler == null ? null : compiler.getConfiguration(), "compilerArgs")
            .filter(PluginArguments::isFlag)
            .collect(toList())) {
      all.addAll(PluginArguments.ofFlag(flag));
    }
    for (List<Setting> later : Arrays.asList(in(pom::ownProperty), configured(), in(pom::given))) {
      all.removeIf(earlier -> Setting.last(earlier.option(), later).isPresent());
      all.addAll(later);
    }
    // An empty property takes back what the POM says.
    all.removeIf(each -> each.value().isEmpty() && each.option().kind() != Option.Kind.TEXT);
    return all;
  }

  private static List<Setting> in(Function<String, Optional<String>> properties) {
    List<Setting> found = new ArrayList<>();
    for (Option option : Option.values()) {
      properties
          .apply(Option.PREFIX + option.key())
          .ifPresent(value -> found.add(new Setting(option, value)));
    }
    return Setting.allFirst(found);
  }

  /// In the order of the elements, but for those of a parent, which a module's own come after.
  private List<Setting> configured() {
    return elements.entrySet().stream()
        .filter(named -> Option.named(named.getKey()) != null)
        .sorted(Comparator.comparing(named -> -distanceTo(named.getKey())))
        .flatMap(
            named ->
                texts(named.getValue()).stream()
                    .map(value -> new Setting(requireNonNull(Option.named(named.getKey())), value)))
        .collect(toList());
  }

  /// How many parents up the POM is that has this element. One of a profile counts as 0.
  private int distanceTo(String name) {
    int distance = 0;
    for (MavenProject up = pom.project; up != null; up = up.getParent(), distance++) {
      BuildBase build = up.getOriginalModel().getBuild();
      if (build != null && (declares(build, name) || declares(build.getPluginManagement(), name))) {
        return distance;
      }
    }
    return 0;
  }

  /// Whether the module's own POM has this element.
  boolean isOwn(String name) {
    return declares(pom.project.getOriginalModel().getBuild(), name);
  }

  private static boolean declares(@Nullable PluginContainer plugins, String name) {
    Plugin plugin = plugins == null ? null : plugins.getPluginsAsMap().get(Pom.DOCSPAN);
    return plugin != null
        && Stream.<ConfigurationContainer>concat(Stream.of(plugin), plugin.getExecutions().stream())
            .anyMatch(container -> byName(container).containsKey(name));
  }
}
