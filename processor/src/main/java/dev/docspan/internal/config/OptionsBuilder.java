package dev.docspan.internal.config;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.OutsideSite;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.text.Spelling;
import java.io.IOException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Collects settings in order: the later wins, and lists add up.
public final class OptionsBuilder {
  private final List<Map.Entry<String, Path>> links = new ArrayList<>();
  private final Path workingFolder;
  private String url = "";
  private boolean html = true;
  private @Nullable Path out;
  private @Nullable Path logo;
  private @Nullable Path guides;
  private @Nullable Path templates;
  private @Nullable Path overview;
  private @Nullable Path module;
  private @Nullable SourceKind sources;
  private final ImmutableList.Builder<Path> snippets = ImmutableList.builder();
  private final List<Setting> given = new ArrayList<>();
  private final ImmutableList.Builder<HidePattern> hide = ImmutableList.builder();
  private final ImmutableList.Builder<Group> groups = ImmutableList.builder();
  private TagTitles tags = TagTitles.NONE;
  private String footer = "";
  private @Nullable Path css;
  private String repository = "";
  private final ImmutableList.Builder<Baseline> baselines = ImmutableList.builder();
  private boolean tests;
  private boolean json;
  private final Extensions extensions =
      new Extensions(TagNames::isReserved, name -> name.equals("all") || Lint.named(name) != null);
  private String title = "";
  private String version = "";
  private Access show = Access.PROTECTED;
  private final ImmutableList.Builder<PackagePattern> exclude = ImmutableList.builder();
  private boolean source = true;
  private boolean allMarkdown;
  private LintLevels lints = LintLevels.defaults();

  public OptionsBuilder() {
    this(Path.of(""));
  }

  /// A builder whose relative paths start at `workingFolder`.
  public OptionsBuilder(Path workingFolder) {
    this.workingFolder = workingFolder;
  }

  public void set(Option option, String value) throws OptionException {
    set(option, value, workingFolder);
    switch (option) {
      // These describe one run, and are not for the next.
      case OUT, SOURCES -> {}
      case LINK, BASELINE -> several(value).forEach(one -> given.add(new Setting(option, one)));
      case SNIPPETS ->
          folders(workingFolder, value).forEach(folder -> given.add(new Setting(option, folder)));
      default -> given.add(new Setting(option, value));
    }
  }

  /// `-A` cannot repeat an option, so one value may hold several.
  private static List<String> several(String value) {
    return Splitter.on(';').trimResults().omitEmptyStrings().splitToList(value);
  }

  private static List<String> folders(Path base, String value) throws OptionException {
    return Files.isDirectory(Options.path(base, value))
        ? List.of(value)
        : Splitter.on(',').trimResults().omitEmptyStrings().splitToList(value);
  }

  /// Sets an option whose relative paths start at `base`.
  void set(Option option, String value, Path base) throws OptionException {
    check(option, value);
    switch (option) {
      case OUT -> out = Options.path(base, value);
      case LINK -> several(value).forEach(link -> links.add(Map.entry(link, base)));
      case URL -> url = OutsideSite.checked(value);
      case LOGO ->
          logo =
              file(
                  option,
                  Options.path(base, value),
                  "(?is).*\\.(avif|gif|jpe?g|png|svg|webp)",
                  "an AVIF, GIF, JPEG, PNG, SVG or WebP image");
      case GUIDES -> guides = folder(option, Options.path(base, value));
      case TEMPLATES -> templates = folder(option, Options.path(base, value));
      case OVERVIEW ->
          overview =
              file(
                  option,
                  Options.path(base, value),
                  "(?is).*\\.(x?html?|md|markdown)",
                  "an HTML or Markdown file");
      case MODULE ->
          module = file(option, Options.path(base, value), "(?s).*\\.java", "a module-info.java");
      case SNIPPETS -> {
        for (String name : folders(base, value)) {
          snippets.add(folder(option, Options.path(base, name)));
        }
      }
      case SOURCES -> sources = SourceKind.parse(value);
      case HIDE -> {
        for (String pattern : list(value)) {
          hide.add(HidePattern.parse(pattern));
        }
      }
      case GROUP -> {
        for (String group : several(value)) {
          groups.add(Group.parse(group));
        }
      }
      case TAG -> {
        for (String tag : several(value)) {
          tags = tags.with(tag);
        }
      }
      case FOOTER -> footer = value;
      case CSS -> css = file(option, Options.path(base, value), "(?is).*\\.css", "a `.css` file");
      case REPOSITORY -> repository = checkedRepository(value);
      case BASELINE -> {
        for (String baseline : several(value)) {
          baselines.add(Baseline.parse(baseline, base));
        }
      }
      case TESTS -> tests = value.equals("on");
      case JSON -> json = value.equals("on");
      case HTML -> html = value.equals("on");
      case CONFIG -> NamedSettings.applyFile(Options.path(base, value), this);
      case TITLE -> title = value;
      case VERSION -> version = value;
      case SHOW -> show = Access.valueOf(value.toUpperCase(Locale.ROOT));
      case EXCLUDE -> {
        for (String pattern : list(value)) {
          exclude.add(PackagePattern.parse(pattern, "exclude="));
        }
      }
      case SOURCE -> source = value.equals("on");
      case MARKDOWN -> allMarkdown = value.equals("all");
      case ALLOW -> setLints(option, value, Level.ALLOW);
      case WARN -> setLints(option, value, Level.WARN);
      case DENY -> setLints(option, value, Level.DENY);
    }
  }

  private static Path file(Option option, Path file, String names, String kind)
      throws OptionException {
    if (!Files.isRegularFile(file)) {
      throw new OptionException(
          "the " + option.key() + " `" + file + "` is not a file",
          "it was looked for at " + file.toAbsolutePath().normalize());
    }
    if (!file.toString().matches(names)) {
      throw new OptionException(
          "the " + option.key() + " `" + file + "` is of the wrong kind", "name " + kind);
    }
    return file;
  }

  private static String checkedRepository(String url) throws OptionException {
    if (!url.matches("(?i)https?://\\S+") || !url.contains("{path}")) {
      throw new OptionException(
          "`" + url + "` is not a web address with `{path}` in it",
          "write it like `repository=https://example.org/project/blob/main/{path}#L{line}`");
    }
    return url;
  }

  private static Path folder(Option option, Path folder) throws OptionException {
    if (!Files.isDirectory(folder)) {
      throw new OptionException(
          "`" + option.key() + "` must be a folder, but there is no folder `" + folder + "`",
          "it was looked for at " + folder.toAbsolutePath().normalize());
    }
    return folder;
  }

  private static void check(Option option, String value) throws OptionException {
    List<String> choices = option.choices();
    if (value.isEmpty()
        && option != Option.TITLE
        && option != Option.VERSION
        && option != Option.FOOTER) {
      throw new OptionException(
          "`" + option.key() + "` has no value", "write `" + option.usage() + "`, with no space");
    }
    if (!choices.isEmpty() && !choices.contains(value)) {
      String meant =
          switch (value) {
            case "true", "yes" -> "on";
            case "false", "no", "none" -> "off";
            default -> Spelling.nearest(value, choices);
          };
      throw new OptionException(
          "`" + value + "` is not a value of `" + option.key() + "`",
          meant != null && choices.contains(meant)
              ? "did you mean `" + option.key() + "=" + meant + "`?"
              : "write `" + option.usage() + "`");
    }
  }

  private void setLints(Option option, String names, Level level) throws OptionException {
    for (String name : list(names)) {
      Lint lint = Lint.named(name);
      if (lint == null && !name.equals("all") && !extensions.lints().containsKey(name)) {
        String bare = name.substring(name.indexOf(':') + 1);
        String meant = Lint.named(bare) != null ? bare : Spelling.nearest(bare, Lint.names());
        throw new OptionException(
            "there is no lint called `" + name + "`",
            meant != null
                ? "did you mean `" + option.key() + "=" + meant + "`?"
                : "the lints are: all, " + String.join(", ", Lint.names()));
      }
      if (lint != null && lint.isFailure() && level == Level.DENY) {
        throw new OptionException(
            "`"
                + name
                + "` cannot be denied: "
                + (lint == Lint.INTERNAL ? "DocSpan's own" : "these")
                + " failures never fail a compile",
            "write `warn=" + name + "` or `allow=" + name + "`");
      }
      lints = name.equals("all") ? lints.withAll(level) : lints.with(name, level);
    }
  }

  private static List<String> list(String value) {
    return Splitter.on(',').omitEmptyStrings().splitToList(value);
  }

  /// The options so far, without reading what `link` names.
  public Options defaults() {
    return with(ImmutableList.of(), ImmutableList.of(), ImmutableList.of());
  }

  public Options build() throws OptionException {
    ImmutableList.Builder<OutsideSite> sites = ImmutableList.builder();
    ImmutableList.Builder<Path> jars = ImmutableList.builder();
    for (Map.Entry<String, Path> link : links) {
      if (link.getKey().endsWith(".jar") && !link.getKey().contains(",")) {
        jars.add(indexedJar(Options.path(link.getValue(), link.getKey())));
      } else {
        sites.add(OutsideSite.read(link.getKey(), link.getValue(), out));
      }
    }
    if (out != null
        && templates != null
        && out.toAbsolutePath().normalize().startsWith(templates.toAbsolutePath().normalize())) {
      throw new OptionException(
          "`out` lies in the folder of `templates`, whose files are all copied into the site",
          "give the templates a folder of their own");
    }
    ImmutableList.Builder<Setting> settings = ImmutableList.builder();
    for (Setting setting : given) {
      settings.add(setting.option() == Option.LINK ? withFoundFolder(setting) : setting);
    }
    return with(sites.build(), jars.build(), settings.build());
  }

  /// A linked site's folder may start at `out` or at the working folder. This says which one it is.
  private Setting withFoundFolder(Setting link) throws OptionException {
    String value = link.value();
    return value.contains(",") || value.endsWith(".jar") || value.startsWith("file:")
        ? link
        : new Setting(
            Option.LINK,
            OutsideSite.folders(value, workingFolder, out).stream()
                .filter(OutsideSite::hasList)
                .findFirst()
                .orElseThrow()
                .toString());
  }

  private static Path indexedJar(Path jar) throws OptionException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      if (Files.isDirectory(zip.getPath(Library.FOLDER))) {
        return jar;
      }
    } catch (IOException | ProviderNotFoundException e) {
      throw new OptionException(
          "`" + jar + "` cannot be read as a jar",
          "it was looked for at " + jar.toAbsolutePath().normalize());
    }
    throw new OptionException(
        "`" + jar + "` was not built with DocSpan's annotation processor",
        "link to its docs with `link=URL,LIST_FILE`");
  }

  private Options with(
      ImmutableList<OutsideSite> sites, ImmutableList<Path> jars, ImmutableList<Setting> settings) {
    return new Options(
        out,
        title,
        version,
        show,
        exclude.build(),
        source,
        allMarkdown,
        lints,
        sites,
        jars,
        url,
        html,
        logo,
        tests,
        guides,
        json,
        templates,
        extensions,
        overview,
        snippets.build(),
        module,
        sources,
        hide.build(),
        groups.build(),
        tags,
        footer,
        css,
        repository,
        baselines.build(),
        workingFolder,
        settings);
  }
}
