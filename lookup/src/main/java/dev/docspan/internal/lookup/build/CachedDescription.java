package dev.docspan.internal.lookup.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Stamps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A [Description] that is asked for once, and again when what it follows from has changed.
public final class CachedDescription {
  /// Gives the text of a description.
  interface Source {
    String describe() throws IOException;
  }

  /// For how long "the latest release", a snapshot or an answer with gaps is believed.
  private static final Duration AGE = Duration.ofHours(1);

  private static final Set<String> OUTPUT = Set.of("build", ".gradle", ".kotlin", ".git");

  private final Program program;
  private final Path file;
  private final Source source;
  private final boolean offline;
  private @Nullable Known known;
  private String jars = "";

  private record Known(Description description, String inputs, Instant made, boolean madeOffline) {}

  CachedDescription(Program program, Path file, boolean offline, Source source) {
    this.program = program;
    this.file = file;
    this.offline = offline;
    this.source = source;
  }

  /// The current description. It is the same object for as long as it and its jars are unchanged.
  public synchronized Description get() throws IOException {
    if (known != null && holds(known) && jars.equals(stampOf(known.description.jars()))) {
      return known.description;
    }
    Known cached = read();
    Known now = cached != null && holds(cached) && hasJars(cached) ? cached : ask();
    now.description.warnings().forEach(text -> program.progress().say("warning: " + text));
    known = now;
    jars = stampOf(now.description.jars());
    return now.description;
  }

  private @Nullable Known read() {
    List<byte[]> parts = program.cache().read(file);
    if (parts == null) {
      return null;
    }
    List<String> texts = parts.stream().map(part -> new String(part, UTF_8)).toList();
    return new Known(
        Description.parse(texts.get(0)),
        texts.get(1),
        Instant.ofEpochMilli(Long.parseLong(texts.get(2))),
        Boolean.parseBoolean(texts.get(3)));
  }

  private boolean holds(Known earlier) {
    boolean aged =
        earlier.madeOffline
            || (earlier.description.canAge() && earlier.made.plus(AGE).isBefore(Instant.now()));
    return (offline || !aged) && earlier.inputs.equals(stampOf(earlier.description.inputs()));
  }

  private static boolean hasJars(Known earlier) {
    return earlier.description.jars().stream().allMatch(Files::exists);
  }

  private Known ask() throws IOException {
    Instant start = Instant.now();
    String text = source.describe();
    Description description = Description.parse(text);
    // The build tool may have read a file before it was saved.
    boolean savedSince =
        description.inputs().stream()
            .flatMap(input -> Stamps.files(input, OUTPUT::contains).values().stream())
            .map(state -> state.lastModifiedTime().toInstant())
            .anyMatch(time -> time.isAfter(start) && time.isBefore(Instant.now()));
    String inputs = savedSince ? "" : stampOf(description.inputs());
    program
        .cache()
        .write(
            file,
            Stream.of(text, inputs, start.toEpochMilli(), offline)
                .map(part -> part.toString().getBytes(UTF_8))
                .toList());
    return new Known(description, inputs, start, offline);
  }

  private static String stampOf(List<Path> paths) {
    return Stamps.of(paths, OUTPUT::contains);
  }
}
