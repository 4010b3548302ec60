package dev.docspan.internal.config;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.text.Spelling;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// The checked values of all options.
///
/// @param out null to choose a folder by the sources' build file
/// @param title empty to use the module's or the top package's name
/// @param allMarkdown whether `/** */` comments are Markdown too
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
    Extensions extensions) {

  /// The path that an option's value names, on the file system of `base`.
  static Path path(Path base, String value) throws OptionException {
    try {
      return base.resolve(value);
    } catch (InvalidPathException e) {
      throw new OptionException(
          "`" + value + "` is not a path: " + e.getReason(),
          "choose a name that this system and its locale can spell");
    }
  }

  /// The text of a file that an option names.
  static String read(Path file) throws OptionException {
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

  /// The options that decide which items are shown, as a properties file.
  public String shown() {
    return "show="
        + Ascii.toLowerCase(show.name())
        + "\n"
        + (exclude.isEmpty()
            ? ""
            : "exclude="
                + exclude.stream().map(PackagePattern::toString).collect(joining(","))
                + "\n");
  }

  public boolean excludes(String packageName) {
    return exclude.stream().anyMatch(pattern -> pattern.matches(packageName));
  }

  /// Collects settings in order: the later wins, and lists add up.
  public static final class Builder {
    private final List<Map.Entry<String, Path>> links = new ArrayList<>();
    private final Path workingFolder;
    private String url = "";
    private boolean html = true;
    private @Nullable Path out;
    private @Nullable Path logo;
    private @Nullable Path guides;
    private @Nullable Path templates;
    private boolean tests;
    private boolean json;
    private final Extensions extensions =
        new Extensions(
            TagNames::isReserved, name -> name.equals("all") || Lint.named(name) != null);
    private String title = "";
    private String version = "";
    private Access show = Access.PROTECTED;
    private final ImmutableList.Builder<PackagePattern> exclude = ImmutableList.builder();
    private boolean source = true;
    private boolean allMarkdown;
    private LintLevels lints = LintLevels.defaults();

    public Builder() {
      this(Path.of(""));
    }

    /// A builder whose relative paths start at `workingFolder`.
    public Builder(Path workingFolder) {
      this.workingFolder = workingFolder;
    }

    public void set(Option option, String value) throws OptionException {
      set(option, value, workingFolder);
    }

    /// Sets an option whose relative paths start at `base`.
    void set(Option option, String value, Path base) throws OptionException {
      check(option, value);
      switch (option) {
        case OUT -> out = path(base, value);
        // `-A` cannot repeat an option, so one value may hold several.
        case LINK ->
            Splitter.on(';')
                .trimResults()
                .omitEmptyStrings()
                .split(value)
                .forEach(link -> links.add(Map.entry(link, base)));
        case URL -> url = OutsideSite.checked(value);
        case LOGO -> logo = image(path(base, value));
        case GUIDES -> guides = folder(option, path(base, value));
        case TEMPLATES -> templates = folder(option, path(base, value));
        case TESTS -> tests = value.equals("on");
        case JSON -> json = value.equals("on");
        case HTML -> html = value.equals("on");
        case CONFIG -> NamedSettings.applyFile(path(base, value), this);
        case TITLE -> title = value;
        case VERSION -> version = value;
        case SHOW -> show = Access.valueOf(value.toUpperCase(Locale.ROOT));
        case EXCLUDE -> {
          for (String pattern : list(value)) {
            exclude.add(PackagePattern.parse(pattern));
          }
        }
        case SOURCE -> source = value.equals("on");
        case MARKDOWN -> allMarkdown = value.equals("all");
        case ALLOW -> setLints(option, value, Level.ALLOW);
        case WARN -> setLints(option, value, Level.WARN);
        case DENY -> setLints(option, value, Level.DENY);
      }
    }

    private static Path image(Path file) throws OptionException {
      if (!Files.isRegularFile(file)) {
        throw new OptionException(
            "the logo `" + file + "` is not a file",
            "it was looked for at " + file.toAbsolutePath().normalize());
      }
      if (!file.toString().matches("(?is).*\\.(avif|gif|jpe?g|png|svg|webp)")) {
        throw new OptionException(
            "the logo `" + file + "` is not an image",
            "name an AVIF, GIF, JPEG, PNG, SVG or WebP file");
      }
      return file;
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
      if (value.isEmpty() && option != Option.TITLE && option != Option.VERSION) {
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
        if (lint == Lint.INTERNAL && level == Level.DENY) {
          throw new OptionException(
              "`internal` cannot be denied: DocSpan's own failures never fail a compile",
              "write `warn=internal` or `allow=internal`");
        }
        lints = name.equals("all") ? lints.withAll(level) : lints.with(name, level);
      }
    }

    private static List<String> list(String value) {
      return Splitter.on(',').omitEmptyStrings().splitToList(value);
    }

    /// The options so far, without reading what `link` names.
    public Options defaults() {
      return with(ImmutableList.of(), ImmutableList.of());
    }

    public Options build() throws OptionException {
      ImmutableList.Builder<OutsideSite> sites = ImmutableList.builder();
      ImmutableList.Builder<Path> jars = ImmutableList.builder();
      for (Map.Entry<String, Path> link : links) {
        if (link.getKey().endsWith(".jar") && !link.getKey().contains(",")) {
          jars.add(indexedJar(path(link.getValue(), link.getKey())));
        } else {
          sites.add(OutsideSite.read(link.getKey(), link.getValue(), out));
        }
      }
      return with(sites.build(), jars.build());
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

    private Options with(ImmutableList<OutsideSite> sites, ImmutableList<Path> jars) {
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
          extensions);
    }
  }
}
