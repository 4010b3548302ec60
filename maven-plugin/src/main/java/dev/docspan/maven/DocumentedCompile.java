package dev.docspan.maven;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/// One run of maven-compiler-plugin, with DocSpan added.
final class DocumentedCompile {
  private static final Pattern OVERLAY = Pattern.compile("META-INF/versions/(\\d+)");

  private final CompilerMojo compiler;
  private final MojoExecution execution;
  private final Settings settings;
  private final BuildState build;
  private final boolean tests;
  private @Nullable CompileStamp stamp;
  private boolean forced;
  private long storeTimeBefore;

  DocumentedCompile(
      MavenSession session, MavenProject project, MojoExecution execution, Object mojo) {
    this.compiler = new CompilerMojo(mojo);
    this.execution = execution;
    this.settings = new Settings(session, project);
    this.build = BuildState.of(session);
    this.tests = execution.getGoal().equals("testCompile");
  }

  static boolean isCompile(MojoExecution execution) {
    return execution.getPlugin() != null
        && execution.getPlugin().getKey().equals(Settings.COMPILER)
        && execution.getGoal().matches("compile|testCompile");
  }

  /// Adds DocSpan, if it is wanted and can run. Returns whether javac has to run for it.
  boolean prepare() throws MojoExecutionException {
    try {
      if (isWanted() && isSupported()) {
        addDocSpan();
      }
      return forced;
    } catch (NoSuchFieldException | NoSuchMethodException e) {
      build.noteOnce(
          "there are no docs, as DocSpan does not know maven-compiler-plugin "
              + execution.getVersion()
              + "; use 3.1 or a later 3.x version");
      return false;
    } catch (IOException | UncheckedIOException | ReflectiveOperationException e) {
      Throwable cause =
          e instanceof InvocationTargetException || e instanceof UncheckedIOException
              ? requireNonNull(e.getCause())
              : e;
      throw new MojoExecutionException(
          "DocSpan could not be added to the compile: " + cause.getMessage(), cause);
    }
  }

  private boolean isWanted() throws ReflectiveOperationException {
    return !settings.isOn("skip")
        && !"only".equals(compiler.get("proc"))
        && (tests
            ? build.of(settings.project).core != null
                && Setting.last(Option.TESTS, settings.all()).orElse("").equals("on")
                && !compiler.is("skip")
            : !compiler.is("skipMain"));
  }

  private boolean isSupported() throws ReflectiveOperationException, IOException {
    if (!execution.getVersion().startsWith("3.")) {
      throw new NoSuchFieldException();
    }
    Object id = compiler.get("compilerId");
    if (!"javac".equals(id)) {
      build.noteOnce(
          "there are no docs, as DocSpan is a plugin of javac, and this build compiles with " + id);
      return false;
    }
    if (compiler.jdk().version() < Core.OLDEST_JDK) {
      build.noteOnce(
          "there are no docs, as DocSpan needs the compiler of JDK "
              + Core.OLDEST_JDK
              + " or later, and this build has that of "
              + compiler.jdk().home);
      return false;
    }
    return true;
  }

  private void addDocSpan() throws ReflectiveOperationException, IOException {
    List<Setting> options = SiteOptions.ofModule(settings);
    CompileStamp current = stamp(Setting.forCompile(options));
    stamp = current;
    // A file spares the options javac's splitting at spaces.
    Path file = settings.work().resolve("options.properties");
    options.add(new Setting(Option.OUT, settings.site().toString()));
    ConfigFile.write(file, options);
    List<String> beside =
        compiler.addPlugin(
            PluginArguments.flagOf(
                Arrays.asList(
                    new Setting(Option.SOURCES, kind()),
                    new Setting(Option.CONFIG, file.toString())),
                false),
            tests ? "testPath" : "compilePath",
            settings.project);
    BuildState.Module module = build.of(settings.project);
    // Only the module's first compile can start afresh, as the store has the files of all.
    if (module.core == null) {
      Stream<String> extensions =
          beside.stream().anyMatch(DocumentedCompile::isExtension)
              ? beside.stream()
              : Stream.empty();
      Core core =
          new Core(
              compiler.jdk().home,
              Stream.concat(Stream.of(CoreJar.file().toFile()), extensions.map(File::new))
                  .collect(Collectors.toList()),
              settings.work());
      module.core = core;
      // After `dependencies` is switched off, the store in `out` is still that of a merge.
      boolean wasMerged =
          !settings.site().equals(settings.siteAside()) && Core.hasStore(settings.siteAside());
      if (wasMerged || current.selectsOtherFiles() || !Core.hasStore(settings.site())) {
        core.forget(settings.siteAside());
        core.forget(settings.site());
        deleteFilesIn(settings.work().resolve("stamps"));
      }
    }
    storeTimeBefore = Core.lastRun(settings.site());
    forced = !current.isCurrent();
    if (forced) {
      current.begin();
      // Without its list of the last compile's files, the compiler plugin takes them all for new.
      compiler.set("useIncrementalCompilation", true);
      Files.deleteIfExists(
          Paths.get(
              settings.project.getBuild().getDirectory(),
              "maven-status/maven-compiler-plugin",
              execution.getGoal(),
              execution.getExecutionId(),
              "inputFiles.lst"));
    }
  }

  /// The value of `sources`.
  private String kind() throws ReflectiveOperationException {
    if (tests) {
      return "test";
    }
    Matcher overlay =
        OVERLAY.matcher(String.valueOf(compiler.get("outputDirectory")).replace('\\', '/'));
    return compiler.is("multiReleaseOutput") && compiler.get("release") != null
        ? String.valueOf(compiler.get("release"))
        : overlay.find()
            ? overlay.group(1)
            : Setting.last(Option.SOURCES, settings.all()).orElse("main");
  }

  private CompileStamp stamp(List<Setting> options)
      throws ReflectiveOperationException, IOException {
    Object generated =
        compiler.get(tests ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
    List<Path> roots =
        compiler.texts("compileSourceRoots").stream()
            .filter(root -> !new File(root).equals(generated))
            .map(settings.project.getBasedir().toPath()::resolve)
            .filter(Files::isDirectory)
            .collect(Collectors.toList());
    String selection =
        roots
            + " "
            + new TreeSet<>(compiler.texts(tests ? "testIncludes" : "includes"))
            + new TreeSet<>(compiler.texts(tests ? "testExcludes" : "excludes"));
    String state =
        CoreJar.version()
            + Files.size(CoreJar.file())
            + compiler.jdk().home
            + compiler.get("release")
            + kind()
            + options
            + settings.project.getArtifacts().stream()
                .map(Artifact::getId)
                .collect(Collectors.toList());
    roots.add(settings.project.getBasedir().toPath().resolve("src/main/javadoc"));
    return new CompileStamp(
        settings
            .work()
            .resolve("stamps")
            .resolve(
                execution.getGoal() + "-" + execution.getExecutionId().replaceAll("[^\\w.-]", "_")),
        selection,
        state,
        roots,
        Setting.valuesOf(Option.SNIPPETS, options).stream()
            .map(folder -> Paths.get(folder))
            .collect(Collectors.toList()));
  }

  private static boolean isExtension(String entry) {
    String service = "META-INF/services/dev.docspan.spi.Extension";
    try (JarFile jar = new File(entry).isFile() ? new JarFile(entry) : null) {
      return jar != null ? jar.getEntry(service) != null : new File(entry, service).exists();
    } catch (IOException notAJar) {
      return false;
    }
  }

  private static void deleteFilesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.collect(Collectors.toList())) {
        Files.delete(file);
      }
    }
  }

  /// Before 3.11, the compiler plugin may drop a warning that a forked javac prints last.
  private boolean losesLastForkedWarning() throws ReflectiveOperationException {
    return execution.getVersion().matches("3\\.(\\d|10)\\..*") && compiler.is("fork");
  }

  void failed() {
    compiler.undo();
  }

  void succeeded() throws MojoExecutionException {
    compiler.undo();
    try {
      if (stamp != null) {
        stamp.save();
        BuildState.Module module = build.of(settings.project);
        if (!tests) {
          boolean shown =
              (forced || Core.lastRun(settings.site()) != storeTimeBefore)
                  && compiler.is("showWarnings")
                  && !losesLastForkedWarning()
                  && !compiler.texts("compilerArgs").contains("-nowarn");
          module.warningsShown = module.warningsShown || shown;
          module.warningsMissed = module.warningsMissed || !shown;
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new MojoExecutionException(
          "DocSpan could not record the compile: " + e.getMessage(), e);
    }
  }
}
