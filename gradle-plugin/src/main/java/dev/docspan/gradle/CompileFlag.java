package dev.docspan.gradle;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.process.CommandLineArgumentProvider;

/// The `-Xplugin:DocSpan` of one compile, with what it makes the compile read and write.
public abstract class CompileFlag implements CommandLineArgumentProvider {
  /// Where the models go. It has no value if this compile is not documented.
  @Optional
  @OutputDirectory
  public abstract DirectoryProperty getStore();

  @Internal
  abstract ListProperty<Setting> getSettings();

  /// Whether a warning fails the compile. Its own arguments are an input already.
  @Internal
  abstract Property<Boolean> getWerror();

  /// The options and the choice of source files, free of absolute paths. When it changes, Gradle
  /// compiles everything into an empty store.
  @Input
  public abstract ListProperty<String> getKey();

  /// The files of snippets, and a module descriptor.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getNamedFiles();

  @Override
  public Iterable<String> asArguments() {
    if (!getStore().isPresent()) {
      return List.of();
    }
    return List.of(
        PluginArguments.flagOf(
            Stream.concat(
                    getSettings().get().stream(),
                    Stream.of(
                        new Setting(Option.HTML, "off"),
                        new Setting(Option.OUT, getStore().get().toString())))
                .toList(),
            getWerror().get()));
  }
}
