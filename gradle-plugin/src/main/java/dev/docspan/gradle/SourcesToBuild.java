package dev.docspan.gradle;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import org.gradle.api.JavaVersion;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;

/// A source set whose compile cannot run DocSpan, so that the core's `build` has to read it.
public abstract class SourcesToBuild {
  /// The source set's name.
  @Input
  public abstract Property<String> getName();

  /// Its Java files, with those that annotation processors have written.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFiles();

  /// What they are compiled against.
  @Classpath
  public abstract ConfigurableFileCollection getClassPath();

  /// Their encoding.
  @Input
  public abstract Property<String> getEncoding();

  /// The Java release that they are for.
  @Input
  public abstract Property<Integer> getRelease();

  /// What the source set is: `main`, `test` or an overlay's release.
  @Input
  public abstract Property<String> getKind();

  static SourcesToBuild of(Project project, Compiles compiles, SourceSet set) {
    JavaCompile compile = compiles.compile(set);
    CompileOptions options = compile.getOptions();
    SourcesToBuild sources = project.getObjects().newInstance(SourcesToBuild.class);
    sources.getName().set(set.getName());
    sources.getKind().set(Setting.last(Option.SOURCES, compiles.settings(set)).orElseThrow());
    sources.getEncoding().set(requireNonNullElse(options.getEncoding(), "UTF-8"));
    sources
        .getRelease()
        .set(
            options
                .getRelease()
                .getOrElse(
                    Integer.parseInt(
                        JavaVersion.toVersion(compile.getSourceCompatibility())
                            .getMajorVersion())));
    FileTree files = compile.getSource();
    if (options.getGeneratedSourceOutputDirectory().isPresent()) {
      files =
          files.plus(project.files(options.getGeneratedSourceOutputDirectory()).getAsFileTree());
    }
    sources.getClassPath().from(compile.getClasspath());
    if (!SourceSet.isMain(set)) {
      // `module` gives a descriptor that is compiled apart to the main sources.
      files = files.matching(filter -> filter.exclude("module-info.java"));
      sources.getClassPath().from(compiles.main().orElseThrow().getOutput().getClassesDirs());
    }
    sources.getFiles().from(files.matching(filter -> filter.include("**/*.java")));
    return sources;
  }
}
