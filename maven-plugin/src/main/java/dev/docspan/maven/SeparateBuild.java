package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.maven.ModuleState.Fact;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.toolchain.ToolchainManager;

/// Makes a module's models with the core's `build`, where DocSpan was not in its compile.
final class SeparateBuild {
  private final Settings settings;
  private final Pom pom;

  SeparateBuild(Settings settings) {
    this.settings = settings;
    this.pom = settings.pom;
  }

  /// Returns whether the module now has current models.
  boolean run(ToolchainManager toolchains) throws IOException, MojoFailureException {
    int release = Sources.release(pom);
    SortedSet<Path> sources = Sources.main(pom);
    // The `module` option brings in a descriptor that the code's own release cannot have.
    sources.removeIf(file -> release > 0 && release < 9 && file.endsWith(Sources.DESCRIPTOR));
    Optional<Jdk> jdk = Jdk.forCore(settings.build.session, toolchains, release);
    if (!jdk.isPresent()) {
      if (!sources.isEmpty()) {
        settings.state.add(Fact.NO_JDK);
        settings.build.warnOnce(lack());
      }
      return false;
    }
    settings.state.setCore(jdk.get().home, Collections.emptyList());
    Core core = settings.state.core();
    if (sources.isEmpty()) {
      // A folder that several modules share has the models of the others.
      if (settings.site().startsWith(pom.target())) {
        core.forget(settings.site());
      }
      return false;
    }
    settings
        .state
        .obstacle()
        .ifPresent(
            obstacle ->
                settings.build.noteOnce(
                    "DocSpan cannot join the compile, as "
                        + obstacle
                        + ", so it reads the sources again on JDK "
                        + jdk.get().version));
    List<File> classPath = settings.classPath();
    if (Sources.others(pom).note(settings.name()).isPresent()) {
      classPath.add(new File(pom.project.getBuild().getOutputDirectory()));
    }
    String encoding = Sources.encoding(pom);
    List<Setting> options = SiteOptions.ofModule(settings);
    CompileStamp stamp =
        new CompileStamp(
            settings,
            CompileStamp.SEPARATE,
            settings.site().toString(),
            options,
            Arrays.asList(jdk.get().home, release, encoding)
                + CompileStamp.listing(new ArrayList<>(sources), path -> true)
                + CompileStamp.listing(
                    classPath.stream().map(File::toPath).collect(toList()),
                    path -> path.endsWith(".class") || path.endsWith(".jar")),
            Sources.roots(pom));
    if (!stamp.isCurrent() || !Core.hasStore(settings.site())) {
      CompileStamp.deleteAll(settings);
      stamp.begin();
      // The update that follows shows the findings.
      Output.check(
          core.build(
              settings.site(),
              sources.stream().map(Path::toFile).collect(toList()),
              options,
              classPath,
              encoding,
              release),
          message -> message.age == Report.Age.UNKNOWN && message.level == Report.Level.WARNING,
          "The docs of "
              + settings.name()
              + " have a denied lint, or could not be made; see the messages above");
      stamp.save();
    }
    return true;
  }

  /// The warning for a build without a JDK that can run DocSpan.
  private String lack() {
    List<String> lacks =
        new ArrayList<>(Arrays.asList("makes no docs", "makes no javadoc jar of DocSpan's"));
    if (settings.configuration.isOn("examples")) {
      lacks.add("runs no examples");
    }
    if (Stream.concat(settings.all().stream(), new JavadocSettings(pom).options.stream())
        .anyMatch(setting -> setting.option() == Option.DENY)) {
      lacks.add("checks no denied lints");
    }
    String last = lacks.remove(lacks.size() - 1);
    return String.format(
        "there is no JDK %d or later, so this build %s and %s; run Maven on such a JDK, or name one in toolchains.xml",
        Core.OLDEST_JDK, String.join(", ", lacks), last);
  }
}
