package dev.docspan.gradle;

import dev.docspan.internal.api.JavadocSetUp;
import dev.docspan.internal.api.PagesSwitch;
import dev.docspan.internal.api.Releases;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocationProperty;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;

/// Collects a project's options. The later wins: what the project implies, the set-up of its
/// `javadoc` task, `gradle.properties`, the config file, a hand-written flag, the `docspan` block,
/// the command line.
final class ProjectSettings {
  /// The default of `out`, in the build folder.
  static final String SITE = "docs/docspan";

  private final Project project;
  private final DocSpanExtension block;
  private final Supplier<Boolean> packsJavadoc;
  private final WholeBuild build;
  private final OwnReleases releases;
  private final List<String> handWritten = new ArrayList<>();

  /// `packsJavadoc` tells whether the build has a javadoc jar of its own.
  ProjectSettings(Project project, DocSpanExtension block, Supplier<Boolean> packsJavadoc) {
    this.project = project;
    this.block = block;
    this.packsJavadoc = packsJavadoc;
    this.build = WholeBuild.of(project);
    this.releases = new OwnReleases(project);
  }

  /// Takes over the options of these `-Xplugin:DocSpan` flags.
  void addFlags(List<String> flags) {
    handWritten.addAll(flags);
  }

  /// Tells the other projects what this one has, since they may have the same.
  void announce() {
    build.add(WholeBuild.Kind.PROJECT, project.getPath());
    List<Setting> given = given();
    patternsIn(given).forEach(pattern -> build.add(WholeBuild.Kind.PATTERN, pattern));
    versionsIn(given).forEach(version -> build.add(WholeBuild.Kind.BASELINE, version));
    if (block.getPrevious().isPresent()) {
      build.add(WholeBuild.Kind.PREVIOUS, block.getPrevious().get());
    }
    if (block.getVersionsFolder().isPresent()) {
      build.add(WholeBuild.Kind.VERSIONS, "");
    }
  }

  boolean wantPages() {
    // A publication fails if one of its files is missing, so a hand-written flag must be known.
    if (project.getPluginManager().hasPlugin("maven-publish")) {
      takeOverFlags();
    }
    return Setting.last(Option.HTML, given()).orElse("on").equals("on");
  }

  /// Whether the pages follow each compile.
  boolean wantPagesAtCompile() {
    try {
      return PagesSwitch.isCompile(block.getPages().getOrElse(""));
    } catch (OptionException e) {
      throw new InvalidUserDataException("DocSpan has a wrong option: " + e.text(), e);
    }
  }

  /// Whether `docspanFix` is to run, which no lint may then keep from running.
  boolean areForFixing() {
    return build.isFixing();
  }

  /// Whether this build needs the models only to test the examples, and so no links.
  boolean areOnlyForExamples() {
    return build.has(WholeBuild.Kind.TASK, ProjectSetUp.EXAMPLES_TASK)
        && !build.has(WholeBuild.Kind.TASK, ProjectSetUp.SITE_TASK);
  }

  /// All options, with those of a config file in place of its name, and each baseline's jar.
  List<Setting> all() {
    takeOverFlags();
    List<Setting> all = new ArrayList<>(implied());
    all.addAll(javadoc().options());
    for (Setting setting : given()) {
      Option option = setting.option();
      if (setting.value().isEmpty() && option != Option.OUT) {
        all.removeIf(earlier -> earlier.option() == option);
      } else if (!isBareVersion(setting)) {
        all.add(setting);
      }
    }
    all.addAll(baselines().settings);
    all.replaceAll(
        each ->
            each.option() == Option.DENY && areForFixing()
                ? new Setting(Option.WARN, each.value())
                : each);
    return all;
  }

  /// Creating the compile is what takes over a hand-written flag.
  private void takeOverFlags() {
    project.getTasks().findByName(JavaPlugin.COMPILE_JAVA_TASK_NAME);
  }

  Path site() {
    return Path.of(Setting.last(Option.OUT, all()).orElseThrow());
  }

  /// What the user should know of these options.
  List<String> notes() {
    List<String> lost = javadoc().lost();
    return lost.isEmpty()
        ? List.of()
        : List.of(JavadocSetUp.noteOnLost("the task `javadoc`", lost));
  }

  List<String> warnings() {
    return Stream.concat(
            GradleProperties.unknown(project, block).stream(), baselines().warnings.stream())
        .toList();
  }

  /// The patterns that were written for DocSpan, each with the number of projects that have it.
  /// javadoc never minded a pattern that matches nothing, so those that are carried over stay out.
  Map<String, Integer> patterns() {
    return counted(WholeBuild.Kind.PATTERN, patternsIn(given()));
  }

  /// The baselines that this project has no release of, each with the number of projects that have
  /// that baseline.
  Map<String, Integer> missingBaselines() {
    List<String> missing = new ArrayList<>(versionsIn(given()));
    missing.removeAll(baselines().found);
    return counted(WholeBuild.Kind.BASELINE, missing);
  }

  private Map<String, Integer> counted(WholeBuild.Kind kind, List<String> values) {
    Map<String, Integer> counts = new TreeMap<>();
    values.forEach(value -> counts.put(value, build.projectsWith(kind, value)));
    return counts;
  }

  private static List<String> patternsIn(List<Setting> settings) {
    return settings.stream()
        .filter(each -> Set.of(Option.EXCLUDE, Option.HIDE, Option.GROUP).contains(each.option()))
        .flatMap(each -> Stream.of(each.value().replaceFirst("(?s).*:", "").split(",")))
        .map(String::strip)
        .distinct()
        .toList();
  }

  private Releases baselines() {
    return new Releases(releases.name(), versionsIn(given()), releases::jar);
  }

  private static List<String> versionsIn(List<Setting> settings) {
    List<String> versions = new ArrayList<>();
    for (Setting setting : settings) {
      if (setting.option() == Option.BASELINE && setting.value().isEmpty()) {
        versions.clear();
      } else if (isBareVersion(setting)) {
        versions.addAll(List.of(setting.value().split("\\s*,\\s*")));
      }
    }
    return versions.stream().distinct().toList();
  }

  private static boolean isBareVersion(Setting setting) {
    return setting.option() == Option.BASELINE && setting.path() == null;
  }

  private JavadocTaskSettings javadoc() {
    return new JavadocTaskSettings(project, packsJavadoc);
  }

  /// The options that the user has written for DocSpan.
  private List<Setting> given() {
    try {
      List<Setting> given = inOrder(GradleProperties.options(project, false));
      given.addAll(inOrder(inBlock(Option.CONFIG)));
      for (String flag : handWritten) {
        given.addAll(resolved(PluginArguments.ofFlag(flag)));
      }
      given.addAll(
          inOrder(
              Stream.of(Option.values())
                  .filter(option -> option != Option.CONFIG)
                  .flatMap(option -> inBlock(option).stream())
                  .toList()));
      given.addAll(inOrder(GradleProperties.options(project, true)));
      return ConfigFile.expand(given);
    } catch (OptionException e) {
      throw new InvalidUserDataException("DocSpan has a wrong option: " + e.text(), e);
    }
  }

  /// Orders settings that were given in no order. A config file goes first.
  private List<Setting> inOrder(List<Setting> settings) throws OptionException {
    List<Setting> ordered = new ArrayList<>(Setting.allFirst(resolved(settings)));
    ordered.sort(Comparator.comparing(each -> each.option() != Option.CONFIG));
    return ordered;
  }

  private List<Setting> resolved(List<Setting> settings) throws OptionException {
    List<Setting> resolved = new ArrayList<>();
    for (Setting setting : settings) {
      resolved.addAll(setting.from(project.getProjectDir().toPath()));
    }
    return resolved;
  }

  /// The block has a property for each option.
  static Object propertyOf(DocSpanExtension block, Option option) {
    if (option == Option.LAYOUT) {
      return block.getLayout().value;
    }
    try {
      return DocSpanExtension.class
          .getMethod("get" + option.name().charAt(0) + option.key().substring(1))
          .invoke(block);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the block lacks " + option.key(), e);
    }
  }

  private List<Setting> inBlock(Option option) {
    Object property = propertyOf(block, option);
    Object value =
        property instanceof FileSystemLocationProperty<?> path
            ? path.getLocationOnly().getOrNull()
            : property instanceof Provider<?> provider
                ? provider.getOrNull()
                : ((FileCollection) property).getFiles();
    return (value instanceof Collection<?> values ? values.stream() : Stream.ofNullable(value))
        .map(
            each ->
                new Setting(
                    option, each instanceof Boolean on ? (on ? "on" : "off") : each.toString()))
        .toList();
  }

  private List<Setting> implied() {
    List<Setting> implied = new ArrayList<>();
    implied.add(
        new Setting(
            Option.OUT, project.getLayout().getBuildDirectory().dir(SITE).get().toString()));
    implied.add(new Setting(Option.TITLE, project.getName()));
    String version = project.getVersion().toString();
    if (!version.equals(Project.DEFAULT_VERSION)) {
      implied.add(new Setting(Option.VERSION, version));
    }
    Publications.description(project)
        .ifPresent(text -> implied.add(new Setting(Option.DESCRIPTION, text)));
    Publications.coordinates(project)
        .filter(Setting::areCoordinates)
        .ifPresent(text -> implied.add(new Setting(Option.ARTIFACT, text)));
    SourceSets.descriptor(project)
        .ifPresent(file -> implied.add(new Setting(Option.MODULE, file.getPath())));
    return implied;
  }
}
