package dev.docspan.internal.config;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.OutsideSite;
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.text.Spelling;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Finds what is wrong with the value of an option.
public record OptionChecks(Path workingFolder, Extensions extensions) {
  /// The extensions on DocSpan's class path. They are loaded when one is first asked for.
  public static Extensions newExtensions() {
    return new Extensions(
        TagNames::isReserved, name -> name.equals("all") || Lint.named(name) != null);
  }

  /// The setting in the form that DocSpan uses.
  Setting checked(Setting setting) throws OptionException {
    Option option = setting.option();
    String value = setting.value();
    checkChoice(option, value);
    Path path =
        setting.path() == null
            ? workingFolder
            : Setting.resolve(workingFolder, requireNonNull(setting.path()));
    if (option.effect() != Option.Effect.RUN) {
      checkExists(option, path);
    }
    switch (option) {
      case URL -> {
        return new Setting(option, OutsideSite.checked(value));
      }
      case DESCRIPTION -> {
        return new Setting(option, CharMatcher.whitespace().trimAndCollapseFrom(value, ' '));
      }
      case ARTIFACT -> checkCoordinates(value);
      case REPOSITORY -> checkRepository(value);
      case ALLOW, WARN, DENY -> checkLint(option, value);
      case LOGO ->
          checkEnding(
              option,
              path,
              "(?i:avif|gif|jpe?g|png|svg|webp)",
              "an AVIF, GIF, JPEG, PNG, SVG or WebP image");
      case OVERVIEW ->
          checkEnding(option, path, "(?i:x?html?|md|markdown)", "an HTML or Markdown file");
      case MODULE -> checkEnding(option, path, "java", "a module-info.java");
      case CSS -> checkEnding(option, path, "(?i:css)", "a `.css` file");
      default -> {}
    }
    return setting;
  }

  private static void checkChoice(Option option, String value) throws OptionException {
    List<String> choices = option.choices();
    if (value.isEmpty() && option.kind() != Option.Kind.TEXT) {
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

  private static void checkExists(Option option, Path path) throws OptionException {
    if (option.kind() == Option.Kind.FILE && !Files.isRegularFile(path)) {
      throw new OptionException(
          "the " + option.key() + " `" + path + "` is not a file", lookedFor(path));
    }
    if ((option.kind() == Option.Kind.FOLDER || option.kind() == Option.Kind.FOLDERS)
        && !Files.isDirectory(path)) {
      throw new OptionException(
          "`" + option.key() + "` must be a folder, but there is no folder `" + path + "`",
          lookedFor(path));
    }
  }

  private static String lookedFor(Path path) {
    return "it was looked for at " + path.toAbsolutePath().normalize();
  }

  private static void checkEnding(Option option, Path file, String endings, String kind)
      throws OptionException {
    if (!file.toString().matches("(?s).*\\." + endings)) {
      throw new OptionException(
          "the " + option.key() + " `" + file + "` is of the wrong kind", "name " + kind);
    }
  }

  private static void checkCoordinates(String value) throws OptionException {
    if (!value.isEmpty() && !Setting.areCoordinates(value)) {
      throw new OptionException(
          "`" + value + "` is not a group, a name and a version",
          "write it like `artifact=org.example:cache:1.0`");
    }
  }

  private static void checkRepository(String url) throws OptionException {
    if (!url.matches("(?i)https?://\\S+") || !url.contains("{path}")) {
      throw new OptionException(
          "`" + url + "` is not a web address with `{path}` in it",
          "write it like `repository=https://example.org/project/blob/main/{path}#L{line}`");
    }
  }

  private void checkLint(Option option, String name) throws OptionException {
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
    if (lint != null && lint.isFailure() && option == Option.DENY) {
      throw new OptionException(
          "`"
              + name
              + "` cannot be denied: "
              + (lint == Lint.INTERNAL ? "DocSpan's own" : "these")
              + " failures never fail a compile",
          "write `warn=" + name + "` or `allow=" + name + "`");
    }
  }

  static void checkFolders(@Nullable Path out, @Nullable Path templates) throws OptionException {
    if (out != null
        && templates != null
        && out.toAbsolutePath().normalize().startsWith(templates.toAbsolutePath().normalize())) {
      throw new OptionException(
          "`out` lies in the folder of `templates`, whose files are all copied into the site",
          "give the templates a folder of their own");
    }
  }

  static Path indexedJar(Path jar) throws OptionException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      if (Files.isDirectory(zip.getPath(Library.FOLDER))) {
        return jar;
      }
    } catch (IOException | ProviderNotFoundException e) {
      throw new OptionException("`" + jar + "` cannot be read as a jar", lookedFor(jar));
    }
    throw new OptionException(
        "`" + jar + "` was not built with DocSpan's annotation processor",
        "link to its docs with `link=URL,LIST_FILE`");
  }
}
