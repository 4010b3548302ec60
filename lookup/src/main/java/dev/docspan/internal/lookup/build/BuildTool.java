package dev.docspan.internal.lookup.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Progress;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.text.PathNames;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Maven or Gradle, as one project uses it.
public final class BuildTool {
  /// The system property with the jars that describe a project from within Maven.
  private static final String MAVEN_EXTENSION = "docspan.mavenExtension";

  private static final String POM = "pom.xml";
  private static final List<String> SETTINGS = List.of("settings.gradle", "settings.gradle.kts");
  private static final List<String> BUILD = List.of("build.gradle", "build.gradle.kts");
  private static final Pattern MODULE = Pattern.compile("<(?:module|subproject)>\\s*([^<]+?)\\s*<");
  private static final Pattern MAVEN_FAILURE =
      Pattern.compile(
          "(?m)^(?:\\[(?:ERROR|FATAL)] +)++(?!Some problems|The build could not|The project )(\\S.*)");
  private static final Pattern GRADLE_FAILURE =
      Pattern.compile("(?s)\\* What went wrong:\\R(.*?)(?:\\r?\\n){2}");
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final boolean isMaven;
  private final Path root;

  private BuildTool(boolean isMaven, Path root) {
    this.isMaven = isMaven;
    this.root = root;
  }

  /// That of the build which a folder belongs to; null if it belongs to none.
  ///
  /// @param command the one that a build plugin has given, which says what tool it is for
  public static @Nullable BuildTool around(Path start, List<String> command) throws IOException {
    List<Path> folders = upFrom(start.toRealPath());
    boolean forGradle = !command.isEmpty() && command.get(0).matches(".*gradle[^/\\\\]*");
    for (Path folder : folders) {
      List<Path> above = folders.subList(folders.indexOf(folder), folders.size());
      if (!forGradle && Files.isRegularFile(folder.resolve(POM))) {
        return new BuildTool(true, command.isEmpty() ? topOfReactor(above) : folder);
      }
      if (hasAny(folder, SETTINGS) || hasAny(folder, BUILD)) {
        return new BuildTool(
            false,
            above.stream().filter(each -> hasAny(each, SETTINGS)).findFirst().orElse(folder));
      }
    }
    return null;
  }

  /// A folder and those above it. A build is code, so the search ends at another user's folder.
  private static List<Path> upFrom(Path start) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path folder = start;
        folder != null && Files.getOwner(folder).equals(Files.getOwner(start));
        folder = folder.getParent()) {
      folders.add(folder);
    }
    return folders;
  }

  private static boolean hasAny(Path folder, List<String> names) {
    return names.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  /// A module's siblings are known only to the project that lists them all.
  private static Path topOfReactor(List<Path> folders) throws IOException {
    Path top = folders.get(0);
    for (Path folder : folders.subList(1, folders.size())) {
      if (Files.isRegularFile(folder.resolve(POM))) {
        // A module of a profile may be no part of the build.
        String pom =
            Files.readString(folder.resolve(POM), ISO_8859_1)
                .replaceAll("(?s)<!--.*?-->|<profiles>.*?</profiles>", "");
        String way = PathNames.slashed(folder.relativize(top));
        top =
            MODULE
                    .matcher(pom)
                    .results()
                    .anyMatch(
                        name -> name.group(1).replaceAll("^\\./|/(pom\\.xml)?$", "").equals(way))
                ? folder
                : top;
      }
    }
    return top;
  }

  public Path root() {
    return root;
  }

  /// `command` starts the tool; if it is empty, the project's wrapper or the `PATH` has it.
  public CachedDescription description(Program program, List<String> command, boolean offline) {
    Path entry =
        program.cache().entry("builds", String.valueOf(root.getFileName()), root + " " + command);
    return new CachedDescription(
        program,
        entry.resolve("description"),
        offline,
        () -> run(program, command, offline, entry));
  }

  private String name() {
    return isMaven ? "Maven" : "Gradle";
  }

  private String run(Program program, List<String> given, boolean offline, Path entry)
      throws IOException {
    Progress progress = program.progress();
    Iterator<List<String>> starters = (given.isEmpty() ? starters() : List.of(given)).iterator();
    progress.say(
        "Running " + name() + " in " + root + " to learn the project's sources and dependencies");
    while (true) {
      try (Cache.Scratch scratch = program.cache().scratch()) {
        List<String> command = new ArrayList<>(starters.next());
        command.add(
            "-Ddocspan.describeTo=" + Files.createDirectory(scratch.folder().resolve("answers")));
        command.addAll(offline ? List.of("--offline") : List.of());
        command.addAll(isMaven ? mavenArguments() : gradleArguments(program.cache(), scratch));
        Path log = program.cache().put(scratch.folder(), "log", new byte[0]);
        int exitCode = start(command, log);
        StringBuilder text = new StringBuilder();
        for (Path answer :
            Stamps.files(scratch.folder().resolve("answers"), name -> false).keySet()) {
          text.append(Files.readString(answer));
        }
        if (exitCode == 0 && !text.isEmpty()) {
          return text.toString();
        }
        byte[] bytes = Files.readAllBytes(log);
        String output =
            new String(bytes, Charset.defaultCharset()).replaceAll("\u001b\\[[\\d;]*m", "");
        Matcher ofTool = (isMaven ? MAVEN_FAILURE : GRADLE_FAILURE).matcher(output);
        boolean hasRun = ofTool.find();
        String cause = oneLine(hasRun ? ofTool.group(1) : lastLine(output));
        if (hasRun || !starters.hasNext()) {
          throw new IOException(
              "%s cannot read the project in %s: %s (its output is in %s)"
                  .formatted(name(), root, cause, program.cache().put(entry, "output.txt", bytes)));
        }
        progress.say(
            "warning: the wrapper does not start ("
                + cause
                + "), so "
                + name()
                + " from the PATH is run");
      }
    }
  }

  /// The project's wrapper, and then the tool on the `PATH`. A wrapper may lack its jar, or be
  /// unable to download the tool.
  private List<List<String>> starters() throws IOException {
    String tool = isMaven ? "mvn" : "gradle";
    String ending = !WINDOWS ? "" : isMaven ? ".cmd" : ".bat";
    List<List<String>> starters = new ArrayList<>();
    Path wrapper = root.resolve(tool + "w" + ending);
    if (Files.isRegularFile(wrapper)) {
      starters.add(
          Files.isExecutable(wrapper)
              ? List.of(wrapper.toString())
              : List.of("sh", wrapper.toString()));
    }
    Optional.ofNullable(onPath(tool + ending))
        .ifPresent(found -> starters.add(List.of(found.toString())));
    if (starters.isEmpty()) {
      throw new IOException(
          "the project in %s needs %s, but has no %sw, and there is no %s on the PATH"
              .formatted(root, name(), tool, tool));
    }
    return starters;
  }

  /// Null if the `PATH` has no such program.
  static @Nullable Path onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
        .map(folder -> new File(folder, program))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst()
        .orElse(null);
  }

  /// The extension answers before any goal runs, and no plugin is bound to `pre-clean` by default.
  private static List<String> mavenArguments() {
    String jars =
        System.getProperty(
            MAVEN_EXTENSION,
            Stamps.files(Program.jar().resolveSibling("maven"), name -> false).keySet().stream()
                .map(Path::toString)
                .collect(joining(File.pathSeparator)));
    return List.of("--batch-mode", "--quiet", "-Dmaven.ext.class.path=" + jars, "pre-clean");
  }

  private static List<String> gradleArguments(Cache cache, Cache.Scratch scratch)
      throws IOException {
    try (InputStream script =
        requireNonNull(BuildTool.class.getResourceAsStream("describe.gradle"))) {
      return List.of(
          "--quiet",
          "--console=plain",
          "--init-script=" + cache.put(scratch.folder(), "describe.gradle", script.readAllBytes()),
          "-Dorg.gradle.configuration-cache=false",
          "-Dorg.gradle.unsafe.configuration-cache=false",
          "-Dorg.gradle.unsafe.isolated-projects=false",
          "-Dorg.gradle.configureondemand=false",
          "docspanDescribe");
    }
  }

  /// The tool gets neither this command's input nor its output, which may be those of a protocol.
  private int start(List<String> command, Path log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Process process = builder.start();
    process.getOutputStream().close();
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new IOException(name() + " was interrupted", e);
    }
  }

  /// The last line that is no part of a stack trace.
  private static String lastLine(String output) {
    return output
        .lines()
        .filter(line -> line.matches("\\S.*"))
        .reduce("it gave no reason", (a, b) -> b);
  }

  private static String oneLine(String cause) {
    String line = cause.replaceAll("\\s*\\R[\\s>]*", " ").replace(" -> [Help 1]", "").strip();
    return line.length() > 400 ? line.substring(0, 400) + "…" : line;
  }
}
