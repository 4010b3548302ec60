package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import dev.docspan.internal.api.PagesSwitch;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.BuildBase;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/// One module: whether it takes part, its options with their paths resolved, and its folders.
final class Settings {
  final BuildState build;
  final MavenProject project;
  final Pom pom;
  final Configuration configuration;
  final ModuleState state;

  Settings(BuildState build, MavenProject project) {
    this.build = build;
    this.project = project;
    this.pom = new Pom(build, project);
    this.configuration = new Configuration(build, pom);
    this.state = build.of(project);
  }

  /// What messages call the module.
  String name() {
    return project.getArtifactId();
  }

  /// Whether the project declares or inherits the plugin.
  boolean hasPlugin() {
    return project.getPlugin(Pom.DOCSPAN) != null;
  }

  /// Whether DocSpan leaves the module alone.
  boolean isSkipped() {
    return configuration.isOn("skip") || isUnpublished();
  }

  /// Whether the module inherits the plugin, but its POM wants neither javadoc nor deployment.
  boolean isUnpublished() {
    BuildBase own = project.getOriginalModel().getBuild();
    return !pom.isParent()
        && project.getParent() != null
        && configuration.values("skip").isEmpty()
        && (own == null || !own.getPluginsAsMap().containsKey(Pom.DOCSPAN))
        && new Deployment(pom).isSkipped()
        && new JavadocPlugin(pom).isSkippedByPom();
  }

  /// Whether the module is to have a site of its own.
  boolean isDocumented() {
    return !pom.isParent() && !isSkipped();
  }

  /// All options as the core takes them: those of the config files, and then the others.
  List<Setting> all() {
    List<Setting> all = new ArrayList<>(given(option -> option == Option.CONFIG));
    all.addAll(given(option -> option != Option.CONFIG));
    return all;
  }

  /// The `wanted` options with absolute paths, and with each config file's in place of its name.
  ///
  /// @throws UncheckedIOException if one is wrong
  private List<Setting> given(Predicate<Option> wanted) {
    try {
      List<Setting> settings = new ArrayList<>();
      for (Setting written : configuration.options()) {
        for (Setting one :
            wanted.test(written.option())
                ? written.split(pom.base)
                : Collections.<Setting>emptyList()) {
          String path = one.path();
          String found = path == null ? "" : path(one.option(), path);
          if (one.option().choices().contains("on")) {
            settings.add(
                new Setting(
                    one.option(),
                    one.value().replaceFirst("^true$", "on").replaceFirst("^false$", "off")));
          } else if (found != null) {
            // The folder of a linked site may also start at `out`.
            settings.add(
                one.isLinkedFolder() && !new File(found).exists()
                    ? one
                    : one.withPath(old -> found));
          }
        }
      }
      return ConfigFile.expand(settings);
    } catch (OptionException e) {
      throw new UncheckedIOException(new IOException(e.text(), e));
    }
  }

  /// A path starts at the module. If it is inherited and the module has no such file, it means the
  /// parent's, or none.
  private @Nullable String path(Option option, String value) {
    Path own = pom.base.resolve(value);
    // What a parent's own POM gives may be meant for its modules alone.
    boolean declared = !pom.isParent() && configuration.isOwn(option.key());
    if (option == Option.OUT
        || Files.exists(own)
        || declared
        || (project.getParent() == null && build.session.getProjects().size() == 1)) {
      return slashed(own);
    }
    // A parent's documents are part of the parent's site, and not again of each module's.
    if (option.effect() == Option.Effect.DOCUMENTS || option == Option.MODULE) {
      return null;
    }
    Path relative = own.startsWith(pom.base) ? pom.base.relativize(own) : own;
    for (MavenProject parent = project.getParent();
        parent != null && parent.getBasedir() != null;
        parent = parent.getParent()) {
      if (Files.exists(parent.getBasedir().toPath().resolve(relative))) {
        return slashed(parent.getBasedir().toPath().resolve(relative));
      }
    }
    return option.kind() == Option.Kind.FOLDERS ? null : slashed(own);
  }

  private static String slashed(Path path) {
    return path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
  }

  /// Whether the pages are written after each compile, or only for the jar and the goals.
  boolean hasPagesAtCompile() {
    try {
      return PagesSwitch.isCompile(configuration.value("pages").orElse(""));
    } catch (OptionException e) {
      throw new UncheckedIOException(new IOException(e.text(), e));
    }
  }

  /// What chooses the dependencies for the site: `true` for the direct ones, and patterns.
  List<String> dependencies() {
    return configuration.values("dependencies").stream()
        .flatMap(Pattern.compile("\\s*,\\s*")::splitAsStream)
        .map(value -> value.matches("on|") ? "true" : value)
        .filter(value -> !value.matches("false|off"))
        .collect(toList());
  }

  /// The dependencies that the main sources are compiled against.
  List<Artifact> compileArtifacts() {
    return project.getArtifacts().stream()
        .filter(artifact -> artifact.getFile() != null)
        .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
        .filter(artifact -> !String.valueOf(artifact.getScope()).matches("test.*|runtime"))
        .collect(toList());
  }

  List<File> classPath() {
    return compileArtifacts().stream().map(Artifact::getFile).collect(toList());
  }

  /// The folder of the `out` option.
  Path out() {
    return Setting.last(Option.OUT, given(option -> option == Option.OUT))
        .map(out -> Paths.get(out))
        .orElse(pom.target().resolve("docspan"));
  }

  /// The site of this module alone. It gives way if `out` is to have the dependencies too.
  Path site() {
    return project.isExecutionRoot() && !dependencies().isEmpty() ? siteAside() : out();
  }

  Path siteAside() {
    return work().resolve("site");
  }

  /// Whether this build has made pages of the module. Older ones may be from long ago.
  boolean hasPages() {
    return state.has(ModuleState.Fact.UPDATED) && Files.exists(site().resolve("index.html"));
  }

  /// The folder of the plugin's own files.
  Path work() {
    return pom.target().resolve("docspan-work");
  }
}
