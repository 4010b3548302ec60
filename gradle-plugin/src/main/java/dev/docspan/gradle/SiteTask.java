package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Dependency;
import dev.docspan.internal.api.OtherLanguages;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/// The `docspan` task: makes the site from this project's models, and from those of the projects
/// that it aggregates.
@CacheableTask
public abstract class SiteTask extends CommandTask {
  /// This project's [ProjectModels].
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract DirectoryProperty getModels();

  /// Those of other projects.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getAggregated();

  /// See [ModelsTask#getAggregates()].
  @Input
  public abstract Property<Boolean> getAggregates();

  /// The files that options name.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSources();

  /// The files among which there may be sources in other languages.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getOtherSources();

  /// The kinds of sources that the project has outside its source sets, such as `Android`.
  @Input
  public abstract ListProperty<String> getUnreadable();

  /// The project's name.
  @Input
  public abstract Property<String> getProjectName();

  /// The dependencies.
  @Classpath
  public abstract ConfigurableFileCollection getClassPath();

  @Internal
  abstract ListProperty<Setting> getSettings();

  /// The options, free of absolute paths.
  @Input
  public List<String> getKey() {
    return keyOf(getSettings().get());
  }

  /// The patterns that are worth a note if they match nothing, each with the number of projects
  /// that have it.
  @Internal
  abstract MapProperty<String, Integer> getPatterns();

  /// Whether the site is to have dependencies, so that the javadoc jar needs a site of its own.
  @Input
  public abstract Property<Boolean> getWithDependencies();

  /// Whether there must be a javadoc jar even if there is no site.
  @Input
  public abstract Property<Boolean> getAlwaysPacked();

  @Internal
  abstract DirectoryProperty getCache();

  /// The site.
  @OutputDirectory
  public abstract DirectoryProperty getSite();

  /// What goes into the javadoc jar, if that is not the site: the docs without the dependencies, or
  /// a page that says why there are none.
  @OutputDirectory
  public abstract DirectoryProperty getSiteAside();

  @Inject
  protected abstract FileSystemOperations getFileOperations();

  @TaskAction
  void writeSite() throws IOException, OptionException {
    ProjectModels own = new ProjectModels(getModels().get().getAsFile().toPath());
    List<Setting> settings = new ArrayList<>(getSettings().get());
    settings.addAll(own.sharedLinks());
    List<Dependency> dependencies = new ArrayList<>(own.sharedDependencies());
    List<Path> others = new ArrayList<>();
    for (File folder : getAggregated()) {
      ProjectModels other = new ProjectModels(folder.toPath());
      others.addAll(other.stores());
      settings.addAll(other.sharedOptions());
      settings.addAll(other.sharedLinks());
      dependencies.addAll(other.sharedDependencies());
    }
    boolean hasDocuments = own.hasMain() && !getAggregates().get();
    settings.removeIf(
        each ->
            each.option().effect() == Option.Effect.ONLY_MODELS
                || (hasDocuments && each.option().effect() == Option.Effect.DOCUMENTS));

    OtherLanguages languages = new OtherLanguages(getOtherSources().getFiles());
    getUnreadable().get().forEach(languages::add);
    languages.note(getProjectName().get()).ifPresent(getNotes().get()::note);

    boolean empty = own.stores().isEmpty() && others.isEmpty();
    if (empty || !getWithDependencies().get()) {
      getFileOperations().delete(spec -> spec.delete(getSiteAside()));
    }
    if (empty) {
      writeNoSite(languages);
    } else {
      merge(own.stores(), others, settings, dependencies);
    }
  }

  private void merge(
      List<Path> own, List<Path> others, List<Setting> settings, List<Dependency> dependencies)
      throws IOException {
    Path cache = getCache().get().getAsFile().toPath();
    Set<File> classPath = getClassPath().getFiles();
    boolean withDependencies = getWithDependencies().get();
    if (withDependencies) {
      Path folder = getSiteAside().get().getAsFile().toPath();
      if (!Core.hasStore(folder)) {
        getFileOperations().delete(spec -> spec.delete(folder));
      }
      List<Setting> aside = new ArrayList<>(settings);
      aside.add(new Setting(Option.OUT, folder.toString()));
      check(core().merge(own, others, aside, classPath, List.of(), cache), message -> false);
    }
    Report report =
        core()
            .merge(
                own,
                others,
                settings,
                classPath,
                withDependencies ? dependencies : List.of(),
                cache);
    check(
        report,
        message ->
            message.age != Report.Age.REPEATED
                || (own.isEmpty() && message.level == Report.Level.WARNING));
    getPatterns()
        .get()
        .forEach(
            (pattern, projects) ->
                report.messages.stream()
                    .filter(message -> pattern.equals(message.pattern))
                    .findFirst()
                    .ifPresent(message -> getNotes().get().idle(pattern, projects, message.text)));
  }

  private void writeNoSite(OtherLanguages languages) throws IOException {
    getPatterns()
        .get()
        .forEach((pattern, projects) -> getNotes().get().idle(pattern, projects, null));
    // A site outside the build folder may lie among files that are not DocSpan's.
    Path site = getSite().get().getAsFile().toPath();
    Path build = getLayout().getBuildDirectory().get().getAsFile().toPath();
    if (site.startsWith(build) && !site.equals(build) && Core.hasStore(site)) {
      getFileOperations().delete(spec -> spec.delete(site));
    }
    if (getAlwaysPacked().get()) {
      Path aside = Files.createDirectories(getSiteAside().get().getAsFile().toPath());
      Files.writeString(aside.resolve("index.html"), languages.placeholder(getProjectName().get()));
    }
  }
}
