package dev.docspan.maven;

import dev.docspan.internal.api.JavadocSetUp;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/// Puts a site's options together: what the POM implies, and then what was given.
final class SiteOptions {
  private SiteOptions() {}

  /// Those of a module's own site, with the links to dependencies that the last build found. With
  /// them a compile writes the pages as they will stay.
  static List<Setting> ofModule(Settings settings) throws IOException {
    List<Setting> all = defaults(settings.project);
    artifact(settings).ifPresent(all::add);
    JavadocSettings javadoc = new JavadocSettings(settings.pom);
    javadoc.options.stream().filter(each -> !isLink(each)).forEach(all::add);
    if (!javadoc.lost.isEmpty()) {
      settings.build.noteOnce(JavadocSetUp.noteOnLost("maven-javadoc-plugin", javadoc.lost));
    }
    Path descriptor = Sources.descriptor(settings);
    if (descriptor != null) {
      all.add(new Setting(Option.MODULE, descriptor.toString()));
    }
    all.addAll(Baselines.withJars(settings));
    all.removeIf(each -> each.option() == Option.OUT || each.option() == Option.SOURCES);
    javadoc.options.stream().filter(SiteOptions::isLink).forEach(all::add);
    all.addAll(new Siblings(settings).links());
    all.addAll(DependencyLinks.last(settings));
    return forSession(settings, all);
  }

  /// Those of a site that is only read, and for which nothing is to be fetched or written.
  static List<Setting> forReading(Settings settings) {
    List<Setting> all = defaults(settings.project);
    artifact(settings).filter(any -> settings.build.projects().size() == 1).ifPresent(all::add);
    all.addAll(new JavadocSettings(settings.pom).options);
    all.addAll(settings.all());
    return all;
  }

  /// Of several links the first wins, where of most options the last does.
  private static boolean isLink(Setting setting) {
    return setting.option() == Option.LINK;
  }

  /// A build that is to mend the comments must get past them.
  private static List<Setting> forSession(Settings settings, List<Setting> all) {
    if (FixMojo.isOnlyGoal(settings.build.session)) {
      all.replaceAll(
          each -> each.option() == Option.DENY ? new Setting(Option.WARN, each.value()) : each);
    }
    return all;
  }

  /// Those of the site of several modules.
  ///
  /// @param shape the project whose options decide what the pages look like
  static List<Setting> ofMerged(Settings top, Settings shape, List<Settings> modules) {
    List<Setting> all = defaults(top.project);
    Stream.of("html", "md")
        .map(ending -> top.pom.base.resolve("src/main/javadoc/overview." + ending))
        .filter(Files::exists)
        .forEach(overview -> all.add(new Setting(Option.OVERVIEW, overview.toString())));
    Set<Option> ofTop =
        EnumSet.of(
            Option.TITLE,
            Option.VERSION,
            Option.DESCRIPTION,
            Option.ARTIFACT,
            Option.URL,
            Option.GUIDES,
            Option.OVERVIEW);
    Set<Setting> lists = new LinkedHashSet<>();
    Stream.concat(Stream.of(top), modules.stream())
        .flatMap(module -> module.all().stream())
        .filter(SiteOptions::isLink)
        .forEach(lists::add);
    for (Function<Settings, List<Setting>> source :
        Arrays.<Function<Settings, List<Setting>>>asList(
            each -> new JavadocSettings(each.pom).options, Baselines::withJars)) {
      // An aggregator that is not the modules' parent has no configuration of its own.
      source.apply(shape).stream()
          .filter(each -> !ofTop.contains(each.option()) && !addsUp(each))
          .forEach(all::add);
      source.apply(top).stream()
          .filter(each -> (ofTop.contains(each.option()) || !top.equals(shape)) && !addsUp(each))
          .forEach(all::add);
      Stream.concat(Stream.of(top), modules.stream())
          .flatMap(module -> source.apply(module).stream())
          .filter(SiteOptions::addsUp)
          .forEach(lists::add);
    }
    modules.forEach(module -> lists.addAll(DependencyLinks.last(module)));
    all.addAll(lists);
    // The models are made, and a module's own store has its documents.
    all.removeIf(
        each ->
            each.option().effect() == Option.Effect.ONLY_MODELS
                || (each.option().effect() == Option.Effect.DOCUMENTS && !top.pom.isParent()));
    all.add(new Setting(Option.OUT, top.out().toString()));
    return forSession(top, all);
  }

  private static boolean addsUp(Setting setting) {
    return setting.option().repeats() == Option.Repeats.ADD_UP;
  }

  private static List<Setting> defaults(MavenProject project) {
    List<Setting> all = new ArrayList<>();
    all.add(new Setting(Option.TITLE, project.getName()));
    all.add(new Setting(Option.VERSION, project.getVersion()));
    // A module inherits its parent's description, which is about something else.
    if (project.getOriginalModel().getDescription() != null) {
      all.add(new Setting(Option.DESCRIPTION, project.getDescription()));
    }
    return all;
  }

  /// Only a jar is something to depend on, and a folder that modules share has several.
  private static Optional<Setting> artifact(Settings settings) {
    MavenProject project = settings.project;
    boolean isAlone =
        settings.out().startsWith(settings.pom.target())
            || settings.build.modules().stream()
                .filter(Settings::isDocumented)
                .noneMatch(
                    other -> !other.project.equals(project) && other.out().equals(settings.out()));
    return Optional.of(
            project.getGroupId() + ":" + project.getArtifactId() + ":" + project.getVersion())
        .filter(Setting::areCoordinates)
        .filter(any -> isAlone && project.getArtifact().getArtifactHandler().isAddedToClasspath())
        .map(coordinates -> new Setting(Option.ARTIFACT, coordinates));
  }
}
