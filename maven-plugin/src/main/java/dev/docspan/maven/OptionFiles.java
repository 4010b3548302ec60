package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/// Writes a project's options as the config files that the compile and the commands are given. A
/// file spares them javac's splitting at spaces.
final class OptionFiles {
  // The options whose values in all modules add up in the merged site.
  private static final List<String> LISTS =
      Arrays.asList("exclude", "hide", "group", "tag", "baseline", "link");

  private OptionFiles() {}

  /// The config files of a module, in the order in which they apply.
  static List<Path> ofModule(Settings settings) throws IOException {
    Map<String, List<String>> defaults = defaults(settings.project);
    JavadocSettings javadoc = new JavadocSettings(settings.project);
    defaults.putAll(javadoc.options);
    if (!javadoc.lost.isEmpty()) {
      settings.noteOnce(
          "these settings of maven-javadoc-plugin were not carried over, or only in part: "
              + String.join(", ", javadoc.lost)
              + "; \"Switching from javadoc\" in the manual says what to use");
    }
    Path descriptor = Descriptors.find(settings);
    if (descriptor != null) {
      defaults.put("module", Collections.singletonList(Settings.slashed(descriptor)));
    }
    return write(settings, defaults, given(settings), settings.option("config"));
  }

  /// The config files of the site of several modules.
  ///
  /// @param shape the project whose options decide what the pages look like
  static List<Path> ofMerged(Settings top, Settings shape, List<Settings> modules)
      throws IOException {
    Map<String, List<String>> defaults = defaults(top.project);
    Stream.of("html", "md")
        .map(
            ending ->
                top.project.getBasedir().toPath().resolve("src/main/javadoc/overview." + ending))
        .filter(Files::exists)
        .forEach(
            overview ->
                defaults.put("overview", Collections.singletonList(Settings.slashed(overview))));
    // An aggregator that is not the modules' parent has no such configuration of its own.
    new JavadocSettings(shape.project)
        .options.forEach(
            (name, values) -> {
              if (!name.equals("title") && !name.equals("overview")) {
                defaults.put(name, values);
              }
            });
    defaults.putAll(new JavadocSettings(top.project).options);
    for (Settings module : modules) {
      new JavadocSettings(module.project)
          .options.forEach(
              (name, values) -> {
                if (LISTS.contains(name)) {
                  defaults.merge(
                      name,
                      values,
                      (old, more) ->
                          Stream.concat(old.stream(), more.stream())
                              .distinct()
                              .collect(Collectors.toList()));
                }
              });
    }
    Map<String, List<String>> given = given(shape);
    Stream.of("title", "version", "url", "guides", "overview")
        .forEach(name -> given.put(name, top.option(name)));
    LISTS.forEach(
        name ->
            given.put(
                name,
                Stream.concat(Stream.of(top), modules.stream())
                    .flatMap(module -> module.option(name).stream())
                    .distinct()
                    .collect(Collectors.toList())));
    given.remove("module");
    if (!top.project.getPackaging().equals("pom")) {
      // The module's own store has these, with their links resolved by its compile.
      defaults.remove("overview");
      given.remove("overview");
      given.remove("guides");
    }
    given.put("out", Collections.singletonList(Settings.slashed(top.out())));
    return write(top, defaults, given, shape.option("config"));
  }

  private static Map<String, List<String>> defaults(MavenProject project) {
    Map<String, List<String>> defaults = new LinkedHashMap<>();
    defaults.put("title", Collections.singletonList(project.getName()));
    defaults.put("version", Collections.singletonList(project.getVersion()));
    // Where a project's Maven site has its API docs.
    if (String.valueOf(project.getUrl()).matches("https?://[^\\s$]+")) {
      defaults.put(
          "url", Collections.singletonList(project.getUrl().replaceFirst("/$", "") + "/apidocs"));
    }
    return defaults;
  }

  private static Map<String, List<String>> given(Settings settings) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    Settings.OPTIONS.stream()
        .filter(name -> !name.equals("config") && !name.equals("sources"))
        .forEach(name -> given.put(name, settings.option(name)));
    given.put("out", Collections.singletonList(Settings.slashed(settings.site())));
    return given;
  }

  private static List<Path> write(
      Settings settings,
      Map<String, List<String>> defaults,
      Map<String, List<String>> given,
      List<String> usersFiles)
      throws IOException {
    List<Path> files = new ArrayList<>();
    files.add(write(settings.work().resolve("defaults.properties"), defaults));
    usersFiles.forEach(file -> files.add(Paths.get(file)));
    files.add(write(settings.work().resolve("given.properties"), given));
    return files;
  }

  static Path write(Path file, Map<String, List<String>> options) throws IOException {
    List<String> lines = new ArrayList<>();
    options.forEach(
        (name, values) ->
            values.forEach(
                value ->
                    lines.add(
                        name
                            + " = "
                            + value.replace("\\", "\\\\").replaceAll("\\s*\\R\\s*", " "))));
    Files.createDirectories(file.toAbsolutePath().getParent());
    return Files.write(file, lines, UTF_8);
  }

  /// A command with these config files.
  static List<String> command(List<Path> files, String... words) {
    List<String> command = new ArrayList<>(Arrays.asList(words));
    files.forEach(file -> command.add("--config=" + file));
    return command;
  }
}
