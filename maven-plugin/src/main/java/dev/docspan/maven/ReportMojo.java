package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.doxia.sink.SinkFactory;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.reporting.MavenMultiPageReport;
import org.apache.maven.reporting.MavenReportException;

/**
 * Makes the site a report of mvn site, in its folder apidocs. The project that Maven was started on
 * gets the site of all modules.
 */
@Mojo(name = "report", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the field.
public final class ReportMojo extends DocSpanMojo implements MavenMultiPageReport {
  /** The folder in which apidocs is made. Under mvn site, that is the folder of Maven's site. */
  @Parameter(defaultValue = "${project.reporting.outputDirectory}", required = true)
  File outputDirectory;

  /// Called by Maven.
  public ReportMojo() {}

  @Override
  void run(Settings settings) throws IOException, MojoExecutionException, MojoFailureException {
    Optional<Path> site = pages(settings);
    if (!site.isPresent()) {
      return;
    }
    Path folder = outputDirectory.toPath().resolve("apidocs");
    Map<String, Path> files = JavadocJar.filesIn(site.get());
    // Other steps write to that folder too, so only what was copied earlier may be deleted.
    Path list =
        Files.createDirectories(settings.work())
            .resolve("report-" + UUID.nameUUIDFromBytes(folder.toString().getBytes(UTF_8)));
    for (String name :
        Files.exists(list) ? Files.readAllLines(list) : Collections.<String>emptyList()) {
      if (!files.containsKey(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    Files.write(list, files.keySet());
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.copy(file.getValue(), copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  @Override
  public boolean canGenerateReport() {
    Settings settings = settings();
    return !settings.isSkipped()
        && (settings.pom.isParent() ? isTop() : !Sources.main(settings.pom).isEmpty());
  }

  @Override
  public void generate(Sink sink, Locale locale) throws MavenReportException {
    try {
      execute();
    } catch (MojoExecutionException | MojoFailureException e) {
      throw new MavenReportException(e.getMessage(), e);
    }
  }

  /// The site plugin calls this one in all its versions. The other has changed its parameter.
  @Override
  public void generate(Sink sink, SinkFactory sinks, Locale locale) throws MavenReportException {
    generate(sink, locale);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public String getOutputName() {
    return "apidocs/index";
  }

  @Override
  public String getCategoryName() {
    return CATEGORY_PROJECT_REPORTS;
  }

  @Override
  public String getName(Locale locale) {
    return "API documentation";
  }

  @Override
  public String getDescription(Locale locale) {
    return "The API documentation and the source code, made by DocSpan.";
  }

  @Override
  public void setReportOutputDirectory(File folder) {
    outputDirectory = folder;
  }

  @Override
  public File getReportOutputDirectory() {
    return outputDirectory;
  }

  @Override
  public boolean isExternalReport() {
    return true;
  }
}
