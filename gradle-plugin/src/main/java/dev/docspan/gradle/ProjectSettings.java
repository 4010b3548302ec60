package dev.docspan.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gradle.api.Project;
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
  static List<Setting> of(Project project, DocSpanExtension block, List<Setting> handWritten) {
    ProjectSettings all = new ProjectSettings(project, block);
    all.addDefaults();
    all.addPath("config", block.getConfig());
    all.settings.addAll(handWritten);
    all.addBlock();
    return all.settings.stream()
        .flatMap(
            setting ->
                setting.is("config")
                    ? ConfigFile.read(Path.of(setting.value())).stream()
                    : Stream.of(setting))
        .toList();
  }

  private void addDefaults() {
    add("out", project.getLayout().getBuildDirectory().dir("docs/docspan").get().toString());
    add("title", project.getName());
    String version = project.getVersion().toString();
    if (!version.equals(Project.DEFAULT_VERSION)) {
      add("version", version);
    }
    PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
    if (publishing != null) {
      publishing.getPublications().withType(MavenPublication.class).stream()
          .map(publication -> publication.getPom().getUrl().getOrElse(""))
          .filter(url -> url.matches("https?://[^\\s?#]+"))
          .findFirst()
          .ifPresent(url -> add("url", url.replaceFirst("/*$", "/apidocs")));
    }
    SourceSets.descriptor(project).ifPresent(file -> add("module", file.getPath()));
  }

  private void addBlock() {
    addPath("out", block.getOut());
    addText("title", block.getTitle());
    addText("version", block.getVersion());
    addPath("logo", block.getLogo());
    addText("show", block.getShow());
    block.getExclude().get().forEach(pattern -> add("exclude", pattern));
    addSwitch("source", block.getSource());
    addText("markdown", block.getMarkdown());
    // A block has no order, so `all` goes first and a named lint is the exception to it.
    addLints(lint -> lint.equals("all"));
    addLints(lint -> !lint.equals("all"));
    block.getLink().get().forEach(link -> add("link", link));
    addText("url", block.getUrl());
    addSwitch("tests", block.getTests());
    addPath("guides", block.getGuides());
    addPath("overview", block.getOverview());
    block.getSnippets().forEach(folder -> add("snippets", folder.getPath()));
    addPath("module", block.getModule());
    addText("sources", block.getSources());
    addSwitch("json", block.getJson());
    addPath("templates", block.getTemplates());
    addSwitch("html", block.getHtml());
    block.getBaseline().get().forEach(value -> add("baseline", Baselines.of(project, value)));
    addText("repository", block.getRepository());
    addPath("css", block.getCss());
    addText("footer", block.getFooter());
    block.getTag().get().forEach(value -> add("tag", value));
    block.getGroup().get().forEach(value -> add("group", value));
    block.getHide().get().forEach(value -> add("hide", value));
  }

  private void addLints(Predicate<String> wanted) {
    block.getAllow().get().stream().filter(wanted).forEach(lint -> add("allow", lint));
    block.getWarn().get().stream().filter(wanted).forEach(lint -> add("warn", lint));
    block.getDeny().get().stream().filter(wanted).forEach(lint -> add("deny", lint));
  }

  private void addPath(String name, FileSystemLocationProperty<?> path) {
    addText(name, path.getLocationOnly().map(location -> location.getAsFile().getPath()));
  }

  private void addSwitch(String name, Provider<Boolean> value) {
    addText(name, value.map(on -> on ? "on" : "off"));
  }

  private void addText(String name, Provider<String> value) {
    if (value.isPresent()) {
      add(name, value.get());
    }
  }

  private void add(String name, String value) {
    settings.addAll(Setting.parse(name, value, project.getProjectDir().toPath()));
  }
}
