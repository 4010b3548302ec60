package dev.docspan.gradle;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Project;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.jspecify.annotations.Nullable;

/// Reads the Gradle properties `docspan.NAME`. One on the command line wins over the `docspan`
/// block, and any other, as in `gradle.properties`, is only a default.
final class GradleProperties {
  /// A property of the block that is no option of the core.
  private record Switch<T>(
      String name,
      Function<String, T> reader,
      Consumer<Provider<T>> byDefault,
      Consumer<Provider<T>> force) {
    Provider<T> given(Project project) {
      return project.provider(() -> valueOf(project, name).map(this::read).orElse(null));
    }

    private T read(String text) {
      try {
        return reader.apply(text);
      } catch (NumberFormatException e) {
        throw wrong(name, text, "a number");
      }
    }
  }

  private GradleProperties() {}

  static void setDefaults(Project project, DocSpanExtension block) {
    switches(project, block).forEach(each -> setDefault(project, each));
  }

  private static <T> void setDefault(Project project, Switch<T> each) {
    each.byDefault().accept(each.given(project));
  }

  static void applyCommandLine(Project project, DocSpanExtension block) {
    switches(project, block).stream()
        .filter(each -> isOnCommandLine(project, each.name()))
        .forEach(each -> force(project, each));
  }

  private static <T> void force(Project project, Switch<T> each) {
    each.force().accept(each.given(project));
  }

  private static List<Switch<?>> switches(Project project, DocSpanExtension block) {
    return List.of(
        flag("skip", block.getSkip(), false),
        flag("examples", block.getExamples(), false),
        flag("dependencies", block.getDependencies(), false),
        flag("linkDependencies", block.getLinkDependencies(), true),
        flag("replaceJavadoc", block.getReplaceJavadoc(), false),
        flag("pre", block.getPre(), false),
        flag("missing", block.getMissing(), false),
        flag("dryRun", block.getDryRun(), false),
        flag("open", block.getOpen(), false),
        single("pages", block.getPages(), text -> text),
        single("port", block.getPort(), Integer::valueOf),
        single("previous", block.getPrevious(), text -> text.isEmpty() ? null : text),
        single("timeout", block.getTimeout(), Integer::valueOf),
        single(
            "minCoverage",
            block.getMinCoverage(),
            text -> new BigDecimal(text.replaceFirst("%$", ""))),
        // All projects get the same value, and must take it for one folder.
        single(
            "versionsFolder",
            block.getVersionsFolder(),
            text -> project.getIsolated().getRootProject().getProjectDirectory().dir(text)),
        list("jvmOptions", block.getJvmOptions(), "\\s+"),
        list("dependencyPatterns", block.getDependencyPatterns(), "[,\\s]+"));
  }

  private static Switch<Boolean> flag(String name, Property<Boolean> property, boolean byDefault) {
    return new Switch<>(
        name,
        text -> isOn(name, text),
        given -> property.convention(given.orElse(byDefault)),
        property::set);
  }

  private static <T> Switch<T> single(
      String name, Property<T> property, Function<String, @Nullable T> reader) {
    return new Switch<>(name, reader, property::convention, property::set);
  }

  private static Switch<List<String>> list(
      String name, ListProperty<String> property, String separator) {
    return new Switch<>(
        name,
        text -> Stream.of(text.split(separator)).filter(word -> !word.isEmpty()).toList(),
        given -> property.convention(given.orElse(new ArrayList<>())),
        property::set);
  }

  /// The options of the core that are given on the command line, or else those given elsewhere.
  static List<Setting> options(Project project, boolean onCommandLine) {
    List<Setting> settings = new ArrayList<>();
    for (Option option : Option.values()) {
      valueOf(project, option.key())
          .filter(text -> isOnCommandLine(project, option.key()) == onCommandLine)
          .map(
              text ->
                  option.choices().contains("on")
                      ? (isOn(option.key(), text) ? "on" : "off")
                      : text)
          .ifPresent(text -> settings.add(new Setting(option, text)));
    }
    return settings;
  }

  /// A warning for each property that DocSpan does not have. A build may use such a name for
  /// itself, so it is no error.
  static List<String> unknown(Project project, DocSpanExtension block) {
    List<String> names =
        Stream.concat(
                Stream.of(Option.values()).map(Option::key),
                switches(project, block).stream().map(Switch::name))
            .toList();
    List<String> warnings = new ArrayList<>();
    for (String key :
        new TreeSet<>(
            project.getProviders().gradlePropertiesPrefixedBy(Option.PREFIX).get().keySet())) {
      String name = key.substring(Option.PREFIX.length());
      String meant = Spelling.nearest(name, names);
      if (!names.contains(name) && (meant != null || isOnCommandLine(project, name))) {
        warnings.add(
            "there is no property called `"
                + key
                + "`"
                + (meant == null ? "" : "; did you mean `" + Option.PREFIX + meant + "`?"));
      }
    }
    return warnings;
  }

  private static Optional<String> valueOf(Project project, String name) {
    return Optional.ofNullable(
            project.getProviders().gradleProperty(Option.PREFIX + name).getOrNull())
        .map(String::strip);
  }

  private static boolean isOnCommandLine(Project project, String name) {
    return valueOf(project, name).isPresent()
        && project
            .getGradle()
            .getStartParameter()
            .getProjectProperties()
            .containsKey(Option.PREFIX + name);
  }

  private static boolean isOn(String name, String text) {
    if (!text.matches("(?i)|true|on|false|off")) {
      throw wrong(name, text, "`true` or `false`");
    }
    return !text.matches("(?i)false|off");
  }

  private static InvalidUserDataException wrong(String name, String text, String wanted) {
    return new InvalidUserDataException(
        "The property `%s%s` must be %s, not `%s`".formatted(Option.PREFIX, name, wanted, text));
  }
}
