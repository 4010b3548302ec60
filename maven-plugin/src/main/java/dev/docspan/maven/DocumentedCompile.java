package dev.docspan.maven;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import dev.docspan.maven.ModuleState.Fact;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.jspecify.annotations.Nullable;

/// One run of maven-compiler-plugin, with DocSpan added.
final class DocumentedCompile {
  // The sites that a compile of this session has left incomplete.
  private static final String LOST = "lost";
  private static final Pattern OVERLAY = Pattern.compile("META-INF/versions/(\\d+)");

  private final CompilerMojo compiler;
  private final MojoExecution execution;
  private final Settings settings;
  private final ModuleState module;
  private final boolean tests;
  private @Nullable CompileStamp stamp;
  private boolean compilesAll;
  private long storeTimeBefore;

  DocumentedCompile(Settings settings, MojoExecution execution, Object mojo) {
    this.tests = execution.getGoal().equals("testCompile");
    this.compiler = new CompilerMojo(mojo, settings.pom, tests);
    this.execution = execution;
    this.settings = settings;
    this.module = settings.state;
  }

  static boolean isCompile(MojoExecution execution) {
    return execution.getPlugin() != null
        && execution.getPlugin().getKey().equals(Pom.COMPILER)
        && execution.getGoal().matches("compile|testCompile");
  }

  /// Adds DocSpan, if it is wanted and can run. Returns whether javac has to run for it.
  boolean prepare() throws MojoExecutionException {
    try {
      if (tests && !wantsTests()) {
        return false;
      }
      module.compiles();
      if (settings.isSkipped() || module.obstacle().isPresent()) {
        return false;
      }
      if (!execution.getVersion().startsWith("3.")) {
        throw new NoSuchFieldException();
      }
      if ("only".equals(compiler.get("proc")) || compiler.is(tests ? "skip" : "skipMain")) {
        return false;
      }
      Jdk jdk = compiler.jdk();
      String obstacle = obstacle(jdk);
      return obstacle != null ? keepOut(obstacle) : addDocSpan(jdk);
    } catch (NoSuchFieldException | NoSuchMethodException e) {
      return keepOut("it does not know maven-compiler-plugin " + execution.getVersion());
    } catch (IOException | UncheckedIOException | ReflectiveOperationException e) {
      Throwable cause =
          e instanceof InvocationTargetException || e instanceof UncheckedIOException
              ? requireNonNull(e.getCause())
              : e;
      throw new MojoExecutionException(
          "DocSpan could not be added to the compile: " + cause.getMessage(), cause);
    }
  }

  private boolean wantsTests() {
    return module.has(Fact.JOINED)
        && Setting.last(Option.TESTS, settings.all()).orElse("").equals("on");
  }

  /// Why this compile cannot be given DocSpan; null if it can.
  private @Nullable String obstacle(Jdk jdk) throws ReflectiveOperationException, IOException {
    Object id = compiler.get("compilerId");
    if (!"javac".equals(id)) {
      return "the compiler is " + id + " and not javac";
    }
    if (jdk.version < Core.OLDEST_JDK) {
      return jdk.version == 0
          ? "it cannot tell which JDK " + jdk.home + " belongs to"
          : "the compiler is that of JDK " + jdk.version;
    }
    return compiler.hidesPluginPath()
        ? "the compiler's arguments set a class path or a processor path that it cannot add to"
        : null;
  }

  private boolean keepOut(String obstacle) {
    if (tests) {
      settings.build.noteOnce(
          "the docs lack the tests: DocSpan cannot join their compile, as " + obstacle);
    } else {
      module.setObstacle(obstacle);
    }
    return false;
  }

  private boolean addDocSpan(Jdk jdk) throws ReflectiveOperationException, IOException {
    if (FixMojo.isOnlyGoal(settings.build.session)) {
      compiler.allowWarnings();
    }
    boolean werror = compiler.failsOnWarning();
    List<Setting> options = SiteOptions.ofModule(settings);
    CompileStamp current =
        new CompileStamp(
            settings,
            execution.getGoal() + "-" + execution.getExecutionId(),
            compiler.selection(),
            options,
            jdk.home + " " + compiler.get("release") + " " + kind() + " " + werror,
            compiler.roots());
    // A file spares the options javac's splitting at spaces.
    Path file = settings.work().resolve("options.properties");
    options.add(new Setting(Option.OUT, settings.site().toString()));
    ConfigFile.write(file, options);
    // A small compile must not pass for the whole site after a large one has lost its models.
    boolean lost = settings.build.set(LOST).contains(settings.site().toString());
    List<String> beside =
        lost
            ? Collections.emptyList()
            : compiler.addPlugin(
                PluginArguments.flagOf(
                    Arrays.asList(
                        new Setting(Option.SOURCES, kind()),
                        new Setting(Option.CONFIG, file.toString())),
                    werror));
    // Only the module's first compile can start afresh, as the store has the files of all.
    if (module.add(Fact.JOINED)) {
      module.setCore(
          jdk.home,
          beside.stream().anyMatch(DocumentedCompile::isExtension)
              ? beside.stream().map(File::new).collect(toList())
              : Collections.emptyList());
      // After `dependencies` is switched off, the store in `out` is still that of a merge.
      boolean wasMerged =
          !settings.site().equals(settings.siteAside()) && Core.hasStore(settings.siteAside());
      // No single compile of a module that has several could make up for what its store lacks.
      boolean lacking =
          Core.isIncomplete(settings.site()) && settings.site().startsWith(settings.pom.target());
      if (!lost
          && (wasMerged
              || lacking
              || current.selectsOtherFiles()
              || !Core.hasStore(settings.site())
              || CompileStamp.exists(settings, CompileStamp.SEPARATE))) {
        module.core().forget(settings.siteAside());
        module.core().forget(settings.site());
        CompileStamp.deleteAll(settings);
      }
    }
    if (lost) {
      CompileStamp.deleteAll(settings);
      return false;
    }
    stamp = current;
    storeTimeBefore = Core.lastRun(settings.site());
    if (current.isCurrent()) {
      return false;
    }
    long seenUntil = current.seenUntil();
    current.begin();
    long start = settings.build.session.getStartTime().toInstant().toEpochMilli();
    compilesAll = compiler.recompile(execution, seenUntil, start);
    if (compiler.skipsGenerated(seenUntil, start)) {
      keepOut("the generated sources were compiled earlier without it");
    }
    return true;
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

  private static boolean isExtension(String entry) {
    String service = "META-INF/services/dev.docspan.spi.Extension";
    try (JarFile jar = new File(entry).isFile() ? new JarFile(entry) : null) {
      return jar != null ? jar.getEntry(service) != null : new File(entry, service).exists();
    } catch (IOException notAJar) {
      return false;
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
        // The next build must compile everything again.
        if (Core.isIncomplete(settings.site())) {
          settings.build.set(LOST).add(settings.site().toString());
          CompileStamp.deleteAll(settings);
        } else {
          stamp.save();
        }
        if (!tests) {
          boolean shown =
              (compilesAll || Core.lastRun(settings.site()) != storeTimeBefore)
                  && compiler.is("showWarnings")
                  && !losesLastForkedWarning()
                  && !compiler.texts("compilerArgs").contains("-nowarn");
          module.add(shown ? Fact.WARNINGS_SHOWN : Fact.WARNINGS_MISSED);
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new MojoExecutionException(
          "DocSpan could not record the compile: " + e.getMessage(), e);
    }
  }
}
