package dev.docspan.internal.config;

import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.OutsideSite;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.text.Checksums;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The checked values of all options. Most are read by their [Option]; the few that have a syntax
/// of their own are parsed here.
public final class Options {
  private static final Set<Option> ON_BY_DEFAULT = Set.of(Option.SOURCE, Option.HTML);

  private final Path workingFolder;
  private final List<Setting> effective = new ArrayList<>();
  private final Map<Option, String> last = new EnumMap<>(Option.class);
  private final List<Setting> given = new ArrayList<>();
  private final List<PackagePattern> exclude = new ArrayList<>();
  private final List<HidePattern> hide = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Baseline> baselines = new ArrayList<>();
  private final List<OutsideSite> linkedSites = new ArrayList<>();
  private final List<Path> linkedJars = new ArrayList<>();
  private TagTitles tags = TagTitles.NONE;
  private LintLevels lints = LintLevels.defaults();
  private Access show = Access.PROTECTED;
  private @Nullable SourceKind sources;
  private int linkedJdk;

  private Options(Path workingFolder) {
    this.workingFolder = workingFolder;
  }

  public static Options defaults() {
    return new Options(Path.of(""));
  }

  public static Options of(List<Setting> settings, Extensions extensions) throws OptionException {
    return of(Path.of(""), settings, extensions);
  }

  /// Applies settings in their order. Relative paths start at `workingFolder`.
  public static Options of(Path workingFolder, List<Setting> settings, Extensions extensions)
      throws OptionException {
    Options options = new Options(workingFolder);
    OptionChecks checks = new OptionChecks(workingFolder, extensions);
    for (Setting written : settings) {
      options.add(written, checks);
    }
    options.readLinks();
    OptionChecks.checkFolders(options.path(Option.OUT), options.path(Option.TEMPLATES));
    return options;
  }

  /// Checks one setting by itself.
  public static void check(Path workingFolder, Setting setting, Extensions extensions)
      throws OptionException {
    new Options(workingFolder).add(setting, new OptionChecks(workingFolder, extensions));
  }

  private void add(Setting written, OptionChecks checks) throws OptionException {
    for (Setting setting : written.split(workingFolder)) {
      apply(checks.checked(setting));
      given.add(setting);
      if (setting.option() == Option.CONFIG) {
        applyFile(Setting.resolve(workingFolder, setting.value()), checks);
      }
    }
  }

  private void applyFile(Path file, OptionChecks checks) throws OptionException {
    for (Setting setting : ConfigFile.read(file)) {
      try {
        apply(checks.checked(setting));
      } catch (OptionException e) {
        throw e.in(file);
      }
    }
  }

  private void apply(Setting setting) throws OptionException {
    String value = setting.value();
    switch (setting.option()) {
      case SHOW -> show = Access.valueOf(value.toUpperCase(Locale.ROOT));
      case EXCLUDE -> exclude.add(PackagePattern.parse(value, "exclude="));
      case HIDE -> hide.add(HidePattern.parse(value));
      case GROUP -> groups.add(Group.parse(value));
      case TAG -> tags = tags.with(value);
      case BASELINE -> baselines.add(Baseline.parse(value, workingFolder));
      case SOURCES -> sources = SourceKind.parse(value);
      case ALLOW, WARN, DENY -> {
        Level level = Level.valueOf(setting.option().name());
        lints = value.equals("all") ? lints.withAll(level) : lints.with(value, level);
      }
      default -> {}
    }
    effective.removeIf(
        earlier ->
            earlier.option() == setting.option()
                && setting.option().repeats() == Option.Repeats.LAST_WINS);
    effective.add(setting);
    last.put(setting.option(), value);
  }

  /// A link may depend on `out`, which may be given after it.
  private void readLinks() throws OptionException {
    Path out = path(Option.OUT);
    for (String link : Setting.valuesOf(Option.LINK, effective)) {
      if (Setting.jdkReleaseAt(link) > 0) {
        linkedJdk = linkedJdk == 0 ? Setting.jdkReleaseAt(link) : linkedJdk;
      } else if (link.endsWith(".jar") && !link.contains(",")) {
        linkedJars.add(OptionChecks.indexedJar(Setting.resolve(workingFolder, link)));
      } else {
        linkedSites.add(OutsideSite.read(link, workingFolder, out));
      }
    }
    for (int i = 0; i < given.size(); i++) {
      if (given.get(i).isLinkedFolder()) {
        // It may start at `out` or at the working folder. This says which one it is.
        given.set(
            i,
            new Setting(
                Option.LINK,
                OutsideSite.folders(given.get(i).value(), workingFolder, out).stream()
                    .filter(OutsideSite::hasList)
                    .findFirst()
                    .orElseThrow()
                    .toString()));
      }
    }
  }

  /// Empty if the option is not given.
  public String text(Option option) {
    return last.getOrDefault(option, "");
  }

  public boolean isOn(Option option) {
    return last.containsKey(option) ? text(option).equals("on") : ON_BY_DEFAULT.contains(option);
  }

  /// Null if the option is not given.
  public @Nullable Path path(Option option) {
    return last.containsKey(option) ? workingFolder.resolve(text(option)) : null;
  }

  public List<Path> paths(Option option) {
    return Setting.valuesOf(option, effective).stream().map(workingFolder::resolve).toList();
  }

  /// A text that changes with each option that has such an effect. It has no paths: whoever reads a
  /// folder or a jar looks for changes in it.
  public String affecting(Predicate<Option.Effect> effect) {
    return effective.stream()
        .filter(setting -> effect.test(setting.option().effect()))
        // Only lints depend on the order among several options.
        .sorted(
            Comparator.comparing(
                setting ->
                    setting.option().repeats() == Option.Repeats.IN_ORDER
                        ? Option.ALLOW
                        : setting.option()))
        .map(
            setting ->
                setting.withPath(
                    path ->
                        setting.option().kind() == Option.Kind.FILE
                            ? "#" + Checksums.of(workingFolder.resolve(path))
                            : "#"))
        .toList()
        .toString();
  }

  /// The settings as they were given, but for those that describe one run and are not for the next.
  public List<Setting> settings() {
    return given.stream()
        .filter(setting -> setting.option() != Option.OUT && setting.option() != Option.SOURCES)
        .toList();
  }

  /// The settings that decide which items are shown.
  public List<Setting> shown() {
    return only(Option.SHOW, Option.EXCLUDE, Option.HIDE);
  }

  /// The settings that name files which become pages.
  public List<Setting> namedFiles() {
    return only(Option.GUIDES, Option.OVERVIEW, Option.MODULE);
  }

  private List<Setting> only(Option... wanted) {
    return Stream.of(wanted)
        .flatMap(option -> effective.stream().filter(setting -> setting.option() == option))
        .toList();
  }

  /// What the sources are published as.
  public Artifact artifact() {
    return text(Option.ARTIFACT).isEmpty()
        ? Artifact.NONE
        : new Artifact(text(Option.ARTIFACT), text(Option.DESCRIPTION));
  }

  public Path workingFolder() {
    return workingFolder;
  }

  public Access show() {
    return show;
  }

  /// Whether `/** */` comments are Markdown too.
  public boolean allMarkdown() {
    return text(Option.MARKDOWN).equals("all");
  }

  public LintLevels lints() {
    return lints;
  }

  /// Null if the sources' folders have to tell.
  public @Nullable SourceKind sources() {
    return sources;
  }

  public List<PackagePattern> exclude() {
    return exclude;
  }

  public List<HidePattern> hide() {
    return hide;
  }

  public List<Group> groups() {
    return groups;
  }

  public TagTitles tags() {
    return tags;
  }

  public List<Baseline> baselines() {
    return baselines;
  }

  public List<OutsideSite> linkedSites() {
    return linkedSites;
  }

  /// The Java release whose docs a `link` names; 0 if none does.
  public int linkedJdk() {
    return linkedJdk;
  }

  public List<Path> linkedJars() {
    return linkedJars;
  }

  public boolean excludes(String packageName) {
    return exclude.stream().anyMatch(pattern -> pattern.matches(packageName));
  }

  public boolean hides(Item item) {
    return !hide.isEmpty() && hide.stream().anyMatch(pattern -> pattern.matches(item));
  }
}
