package dev.docspan.gradle;

import javax.inject.Inject;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/// The `docspan` block of a build file: the core's options, and the plugin's own switches. Each
/// but `extraSourceSets` is also a Gradle property, as in `-Pdocspan.skip`.
public abstract class DocSpanExtension {
  private final LayoutOption layout;

  /// Called by Gradle.
  @Inject
  public DocSpanExtension(ObjectFactory objects, ProjectLayout project) {
    this.layout = new LayoutOption(objects.property(String.class), project);
  }

  /// The site's folder; `build/docs/docspan` by default.
  public abstract DirectoryProperty getOut();

  /// The site's name; the project's name by default.
  public abstract Property<String> getTitle();

  /// Shown under the title; the project's version by default.
  public abstract Property<String> getVersion();

  /// What the library is, in a sentence; the project's description by default.
  public abstract Property<String> getDescription();

  /// `GROUP:NAME:VERSION`; by default, what the project is published as.
  public abstract Property<String> getArtifact();

  /// An image for the sidebar.
  public abstract RegularFileProperty getLogo();

  /// The narrowest access that gets item docs, such as `protected`.
  public abstract Property<String> getShow();

  /// Whether a named module's pages lie in a folder of its name: `modules` or `flat`.
  public LayoutOption getLayout() {
    return layout;
  }

  /// What Groovy calls for `layout = 'flat'`.
  public void setLayout(Object value) {
    layout.set(value);
  }

  /// Packages that get no item docs, such as `*.internal`.
  public abstract ListProperty<String> getExclude();

  /// Whether there are source pages.
  public abstract Property<Boolean> getSource();

  /// Which comments are Markdown: `slashes` or `all`.
  public abstract Property<String> getMarkdown();

  /// Lints to switch off.
  public abstract ListProperty<String> getAllow();

  /// Lints to make warnings.
  public abstract ListProperty<String> getWarn();

  /// Lints to make errors.
  public abstract ListProperty<String> getDeny();

  /// Where the docs of dependencies are. Paths start at the project's folder.
  public abstract ListProperty<String> getLink();

  /// Where this site is published.
  public abstract Property<String> getUrl();

  /// Whether test sources get source pages, and give usage examples.
  public abstract Property<Boolean> getTests();

  /// A folder of Markdown pages.
  public abstract DirectoryProperty getGuides();

  /// The front page's text, as HTML or Markdown.
  public abstract RegularFileProperty getOverview();

  /// More folders that have the files of snippets.
  public abstract ConfigurableFileCollection getSnippets();

  /// The `module-info.java` of the main sources, if no source set has it.
  public abstract RegularFileProperty getModule();

  /// What the sources of `compileJava` are; `main` by default.
  public abstract Property<String> getSources();

  /// Whether there are `api.json`, `llms.txt` and pages as Markdown.
  public abstract Property<Boolean> getJson();

  /// Templates that override DocSpan's, and style sheets.
  public abstract DirectoryProperty getTemplates();

  /// Whether there are pages. Without them, the project only gives models to an aggregated site.
  public abstract Property<Boolean> getHtml();

  /// Types, and items with an annotation, that get no docs.
  public abstract ListProperty<String> getHide();

  /// A heading for packages or modules on the overview.
  public abstract ListProperty<String> getGroup();

  /// A block tag's title; without one, the tag is not shown.
  public abstract ListProperty<String> getTag();

  /// A line under every page.
  public abstract Property<String> getFooter();

  /// A style sheet for every page.
  public abstract RegularFileProperty getCss();

  /// Where a file is on the web, with {path} and {line}.
  public abstract Property<String> getRepository();

  /// The versions of earlier releases, to tell what each one changed; or `VERSION:JAR`.
  public abstract ListProperty<String> getBaseline();

  /// A properties file of options, which those of this block override.
  public abstract RegularFileProperty getConfig();

  /// Leaves this project out.
  public abstract Property<Boolean> getSkip();

  /// Runs the examples whenever `test` runs.
  public abstract Property<Boolean> getExamples();

  /// Whether `<pre>{@code}` blocks are examples too.
  public abstract Property<Boolean> getPre();

  /// The time limit of each example, in seconds.
  public abstract Property<Integer> getTimeout();

  /// Options of the JVM that runs the examples.
  public abstract ListProperty<String> getJvmOptions();

  /// Keeps javadoc from running, and puts the site wherever its pages went.
  public abstract Property<Boolean> getReplaceJavadoc();

  /// When pages are written: after each `compile`, or with `package` only for the javadoc jar and
  /// for the task `docspan`.
  public abstract Property<String> getPages();

  /// The release whose published URLs must keep working.
  public abstract Property<String> getPrevious();

  /// The percentage of items with docs below which `docspanCoverage` fails.
  public abstract Property<Number> getMinCoverage();

  /// Whether `docspanCoverage` lists the items that lack docs or an example.
  public abstract Property<Boolean> getMissing();

  /// Whether `docspanFix` prints a diff, and changes no file.
  public abstract Property<Boolean> getDryRun();

  /// The port of `docspanServe`; 0 picks a free one.
  public abstract Property<Integer> getPort();

  /// Whether `docspanServe` starts the browser.
  public abstract Property<Boolean> getOpen();

  /// The folder in which `docspanVersions` finds a site for each version.
  public abstract DirectoryProperty getVersionsFolder();

  /// Whether dependencies from Maven Central are linked to javadoc.io; true by default.
  public abstract Property<Boolean> getLinkDependencies();

  /// Puts the direct dependencies into the site.
  public abstract Property<Boolean> getDependencies();

  /// More dependencies for the site, such as `org.slf4j` or `com.google.*:guava`.
  public abstract ListProperty<String> getDependencyPatterns();

  /// More source sets to document, each with what it is: `main`, `test` or an overlay's release.
  public abstract MapProperty<String, String> getExtraSourceSets();
}
