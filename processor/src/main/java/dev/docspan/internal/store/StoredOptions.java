package dev.docspan.internal.store;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.Sections;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/// The options of the last run that wrote a site, for the commands that are given only the site.
///
/// @param settings as they were given, with each path as a route joined by slashes
/// @param namedFiles what they made DocSpan read: the values of `guides`, `overview` and `module`
/// @param extensions the classes of the extensions that were loaded
/// @param shown the options that decide which items are shown, also where a config file set them
/// @param artifact what the site's own sources are published as
public record StoredOptions(
    List<Setting> settings,
    List<Setting> namedFiles,
    List<String> extensions,
    List<Setting> shown,
    Artifact artifact) {
  public static StoredOptions of(Options options, List<String> extensions, Routes routes) {
    UnaryOperator<String> toRoute =
        path -> Routes.join(routes.to(options.workingFolder().resolve(path)));
    return new StoredOptions(
        withPaths(options.settings(), toRoute),
        withPaths(options.namedFiles(), toRoute),
        extensions,
        options.shown(),
        options.artifact());
  }

  /// Stored settings with the paths that their routes lead to now.
  ///
  /// @throws UncheckedIOException if one cannot be reached
  public static List<Setting> resolved(List<Setting> stored, Routes routes) {
    return withPaths(
        stored,
        route -> {
          Path path = routes.resolve(Routes.split(route));
          if (path == null) {
            throw new UncheckedIOException(
                new IOException(
                    "a stored option names a path on another drive; give `--defaults`, and all options again"));
          }
          return path.toString();
        });
  }

  private static List<Setting> withPaths(List<Setting> settings, UnaryOperator<String> change) {

    return settings.stream().map(setting -> setting.withPath(change)).toList();
  }

  byte[] bytes() {
    Encoder encoder = new Encoder();
    encoder.list(settings, StoredOptions::write);
    encoder.list(namedFiles, StoredOptions::write);
    encoder.list(extensions, Encoder::text);
    encoder.list(shown, StoredOptions::write);
    encoder.text(artifact.coordinates());
    encoder.text(artifact.description());
    return Sections.join(List.of(encoder.finish()));
  }

  private static void write(Encoder out, Setting setting) {
    out.name(setting.option().name());
    out.text(setting.value());
  }

  /// The options in a file's bytes, or null if they are damaged.
  static @Nullable StoredOptions read(byte[] bytes) {
    Function<Decoder, Setting> setting = in -> new Setting(Option.valueOf(in.name()), in.text());
    return Sections.readOnlySection(
        bytes,
        in ->
            new StoredOptions(
                in.list(setting),
                in.list(setting),
                in.list(Decoder::text),
                in.list(setting),
                in.hasMore() ? new Artifact(in.text(), in.text()) : Artifact.NONE));
  }
}
