package dev.docspan.maven;

import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/// What the goals share. The options are declared here for Maven's help and checks. [Settings]
/// reads them from the project, as the compile needs them before any of these goals is configured.
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class DocSpanMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** The site's folder; target/docspan by default. */
  @Parameter(property = "docspan.out")
  @Nullable PlexusConfiguration out;

  /** The site's name; the project's by default. */
  @Parameter(property = "docspan.title")
  @Nullable PlexusConfiguration title;

  /** The version under the title; the project's by default. */
  @Parameter(property = "docspan.version")
  @Nullable PlexusConfiguration version;

  /** An image for the sidebar. */
  @Parameter(property = "docspan.logo")
  @Nullable PlexusConfiguration logo;

  /** The narrowest access that gets docs: public, protected, package or private. */
  @Parameter(property = "docspan.show")
  @Nullable PlexusConfiguration show;

  /** Packages that get no docs, such as *.internal. */
  @Parameter(property = "docspan.exclude")
  @Nullable PlexusConfiguration exclude;

  /** Whether there are source pages: on or off. */
  @Parameter(property = "docspan.source")
  @Nullable PlexusConfiguration source;

  /** Which comments are Markdown: slashes or all. */
  @Parameter(property = "docspan.markdown")
  @Nullable PlexusConfiguration markdown;

  /** Lints to switch off. */
  @Parameter(property = "docspan.allow")
  @Nullable PlexusConfiguration allow;

  /** Lints to report as warnings. */
  @Parameter(property = "docspan.warn")
  @Nullable PlexusConfiguration warn;

  /** Lints that fail the build. */
  @Parameter(property = "docspan.deny")
  @Nullable PlexusConfiguration deny;

  /** The docs of dependencies that are not linked by themselves. */
  @Parameter(property = "docspan.link")
  @Nullable PlexusConfiguration link;

  /** Where the site is published; by default the project's URL and /apidocs. */
  @Parameter(property = "docspan.url")
  @Nullable PlexusConfiguration url;

  /** Whether tests get source pages and give usage examples: on or off. */
  @Parameter(property = "docspan.tests")
  @Nullable PlexusConfiguration tests;

  /** A folder of Markdown pages. */
  @Parameter(property = "docspan.guides")
  @Nullable PlexusConfiguration guides;

  /** The front page's text, as an HTML or Markdown file. */
  @Parameter(property = "docspan.overview")
  @Nullable PlexusConfiguration overview;

  /** More folders that have the files of snippets. */
  @Parameter(property = "docspan.snippets")
  @Nullable PlexusConfiguration snippets;

  /** The module-info.java, if the build does not tell where it is. */
  @Parameter(property = "docspan.module")
  @Nullable PlexusConfiguration module;

  /** What the main sources are: main, test, or an overlay's release. */
  @Parameter(property = "docspan.sources")
  @Nullable PlexusConfiguration sources;

  /** Whether there are api.json, llms.txt and pages as Markdown: on or off. */
  @Parameter(property = "docspan.json")
  @Nullable PlexusConfiguration json;

  /** A folder of templates and style sheets. */
  @Parameter(property = "docspan.templates")
  @Nullable PlexusConfiguration templates;

  /** With off, only the models are stored. */
  @Parameter(property = "docspan.html")
  @Nullable PlexusConfiguration html;

  /** A properties file with more options. */
  @Parameter(property = "docspan.config")
  @Nullable PlexusConfiguration config;

  /** Types, and items with an annotation, that get no docs. */
  @Parameter(property = "docspan.hide")
  @Nullable PlexusConfiguration hide;

  /** A heading for packages or modules on the overview. Repeatable. */
  @Parameter(property = "docspan.group")
  @Nullable PlexusConfiguration group;

  /** A block tag's title; without one, the tag is not shown. Repeatable. */
  @Parameter(property = "docspan.tag")
  @Nullable PlexusConfiguration tag;

  /** A line under every page. */
  @Parameter(property = "docspan.footer")
  @Nullable PlexusConfiguration footer;

  /** A style sheet for every page. */
  @Parameter(property = "docspan.css")
  @Nullable PlexusConfiguration css;

  /** Where a file is on the web, with {path} and {line}. */
  @Parameter(property = "docspan.repository")
  @Nullable PlexusConfiguration repository;

  /** The versions of earlier releases, to tell what each one changed. */
  @Parameter(property = "docspan.baseline")
  @Nullable PlexusConfiguration baseline;

  /** Puts dependencies into the site: true for the direct ones, and patterns such as org.acme:*. */
  @Parameter(property = "docspan.dependencies")
  @Nullable PlexusConfiguration dependencies;

  /** Leaves this module out. */
  @Parameter(property = "docspan.skip")
  @Nullable PlexusConfiguration skip;

  /** Runs the examples of the comments with the project's tests. */
  @Parameter(property = "docspan.examples")
  @Nullable PlexusConfiguration examples;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run(new Settings(session, project), BuildState.of(session));
    } catch (IOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException("DocSpan failed: " + e.getMessage(), e);
    }
  }

  abstract void run(Settings settings, BuildState build)
      throws IOException,
          DependencyResolutionRequiredException,
          MojoExecutionException,
          MojoFailureException;
}
