package dev.docspan.gradle;

import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocationProperty;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenPublication;

/// Collects a project's options. The later wins: what the project implies, the config file, a
/// hand-written flag, the `docspan` block.
final class ProjectSettings {
  private final Project project;
  private final DocSpanExtension block;
  private final List<Setting> settings = new ArrayList<>();

  private ProjectSettings(Project project, DocSpanExtension block) {
    this.project = project;
    this.block = block;
  }

  /// All options, with those of a config file in place of its name.
  static List<Setting> of(Project project, DocSpanExtension block, List<String> handWritten) {
    ProjectSettings all = new ProjectSettings(project, block);
    all.addDefaults();
    all.settings.addAll(all.inBlock(Option.CONFIG));
    try {
      for (String flag : handWritten) {
        all.settings.addAll(PluginArguments.ofFlag(flag));
      }
      all.settings.addAll(
          Setting.allFirst(
              Stream.of(Option.values())
                  .filter(option -> option != Option.CONFIG)
                  .flatMap(option -> all.inBlock(option).stream())
                  .toList()));
      List<Setting> resolved = new ArrayList<>();
      for (Setting setting : all.settings) {
        resolved.addAll(setting.from(project.getProjectDir().toPath()));
      }
      return ConfigFile.expand(resolved).stream()
          .map(
              each ->
                  each.option() == Option.BASELINE && each.path() == null
                      ? Baselines.withJar(project, each.value())
                      : each)
          .toList();
    } catch (OptionException e) {
      throw new InvalidUserDataException("DocSpan has a wrong option: " + e.text(), e);
    }
  }

  /// The block has a property for each option.
  static Object propertyOf(DocSpanExtension block, Option option) {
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

  private void addDefaults() {
    add(Option.OUT, project.getLayout().getBuildDirectory().dir("docs/docspan").get().toString());
    add(Option.TITLE, project.getName());
    String version = project.getVersion().toString();
    if (!version.equals(Project.DEFAULT_VERSION)) {
      add(Option.VERSION, version);
    }
    PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
    if (publishing != null) {
      publishing.getPublications().withType(MavenPublication.class).stream()
          .map(publication -> publication.getPom().getUrl().getOrElse(""))
          .filter(url -> url.matches("https?://[^\\s?#]+"))
          .findFirst()
          .ifPresent(url -> add(Option.URL, url.replaceFirst("/*$", "/apidocs")));
    }
    SourceSets.descriptor(project).ifPresent(file -> add(Option.MODULE, file.getPath()));
  }

  private void add(Option option, String value) {
    settings.add(new Setting(option, value));
  }
}
