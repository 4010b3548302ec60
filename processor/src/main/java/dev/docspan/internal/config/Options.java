package dev.docspan.internal.config;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.OutsideSite;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// The checked values of all options.
///
/// @param out null to choose a folder by the sources' build file
/// @param title empty to use the module's or the top package's name
/// @param allMarkdown whether `/** */` comments are Markdown too
/// @param sources null if their folders have to tell
/// @param settings what these options were built from, without `out`, and with one path to a
///     setting
public record Options(
    @Nullable Path out,
    String title,
    String version,
    Access show,
    ImmutableList<PackagePattern> exclude,
    boolean source,
    boolean allMarkdown,
    LintLevels lints,
    ImmutableList<OutsideSite> linkedSites,
    ImmutableList<Path> linkedJars,
    String url,
    boolean html,
    @Nullable Path logo,
    boolean tests,
    @Nullable Path guides,
    boolean json,
    @Nullable Path templates,
    Extensions extensions,
    @Nullable Path overview,
    ImmutableList<Path> snippets,
    @Nullable Path module,
    @Nullable SourceKind sources,
    ImmutableList<HidePattern> hide,
    ImmutableList<Group> groups,
    TagTitles tags,
    String footer,
    @Nullable Path css,
    String repository,
    ImmutableList<Baseline> baselines,
    Path workingFolder,
    ImmutableList<Setting> settings) {

  /// The path that an option's value names, on the file system of `base`.
  public static Path path(Path base, String value) throws OptionException {
    try {
      return base.resolve(value);
    } catch (InvalidPathException e) {
      throw new OptionException(
          "`" + value + "` is not a path: " + e.getReason(),
          "choose a name that this system and its locale can spell");
    }
  }

  /// The text of a file that an option names.
  public static String read(Path file) throws OptionException {
    try {
      TextFiles.Decoded decoded = TextFiles.read(file);
      if (decoded.guessed()) {
        throw new OptionException("`" + file + "` is not UTF-8", "save it as UTF-8");
      }
      return decoded.text();
    } catch (IOException e) {
      throw new OptionException(
          "`" + file + "` cannot be read",
          "it was looked for at " + file.toAbsolutePath().normalize());
    }
  }

  /// The options that decide which items are shown.
  public List<Setting> shown() {
    List<Setting> shown =
        new ArrayList<>(List.of(new Setting(Option.SHOW, Ascii.toLowerCase(show.name()))));
    exclude.forEach(pattern -> shown.add(new Setting(Option.EXCLUDE, pattern.toString())));
    hide.forEach(pattern -> shown.add(new Setting(Option.HIDE, pattern.toString())));
    return shown;
  }

  /// The options that name files which become pages.
  public List<Setting> namedFiles() {
    Map<Option, @Nullable Path> named = new EnumMap<>(Option.class);
    named.put(Option.GUIDES, guides);
    named.put(Option.OVERVIEW, overview);
    named.put(Option.MODULE, module);
    return named.entrySet().stream()
        .filter(entry -> entry.getValue() != null)
        .map(entry -> new Setting(entry.getKey(), String.valueOf(entry.getValue())))
        .toList();
  }

  public boolean excludes(String packageName) {
    return exclude.stream().anyMatch(pattern -> pattern.matches(packageName));
  }

  public boolean hides(Item item) {
    return !hide.isEmpty() && hide.stream().anyMatch(pattern -> pattern.matches(item));
  }
}
