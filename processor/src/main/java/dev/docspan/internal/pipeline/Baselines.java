package dev.docspan.internal.pipeline;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.docspan.internal.config.Baseline;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.model.Release;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredReleases;
import dev.docspan.internal.text.Checksums;
import dev.docspan.internal.text.OwnJar;
import dev.docspan.internal.text.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/// The earlier releases that the `baseline` option names, from the store or else from their jars.
///
/// @param releases the earliest first
/// @param fingerprint changes whenever one of them does
record Baselines(List<Release> releases, String fingerprint) {
  /// If one cannot be read there are none, since the others would be credited with its changes.
  static Baselines of(
      Store store, Options options, int javaRelease, CompilerView compiler, Messages messages)
      throws IOException {
    StoredReleases stored = new StoredReleases(store);
    List<Release> releases = new ArrayList<>();
    Set<String> keys = new LinkedHashSet<>();
    for (List<Baseline> parts : earlier(options, messages)) {
      String version = parts.get(0).version();
      List<Path> jars = parts.stream().map(Baseline::jar).distinct().toList();
      Path absent = Iterables.find(jars, jar -> !Files.isRegularFile(jar), null);
      String key =
          HexFormat.of()
              .toHexDigits(
                  Checksums.ofText(
                      jars.stream().map(Checksums::of).toList()
                          + OwnJar.build()
                          + Jdk.RUNNING
                          + " "
                          + javaRelease));
      Release release = absent == null ? stored.get(key, version) : null;
      if (release == null) {
        try {
          if (absent != null) {
            throw new IOException("there is no such file");
          }
          release = compiler.readRelease(version, jars, javaRelease);
        } catch (IOException e) {
          messages.wrongBaseline(
              "the site shows no changes between versions, as the baseline "
                  + version
                  + " in "
                  + (absent != null ? absent : Joiner.on(", ").join(jars))
                  + " cannot be used: "
                  + Failure.reason(e));
          return new Baselines(List.of(), "");
        }
        stored.put(key, release);
      }
      keys.add(key);
      releases.add(release);
    }
    stored.keepOnly(keys);
    return new Baselines(
        releases,
        releases.isEmpty() ? "" : Lists.transform(releases, Release::version) + keys.toString());
  }

  /// The jars of each release before the site's own, in order.
  private static Collection<List<Baseline>> earlier(Options options, Messages messages) {
    if (options.baselines().isEmpty()) {
      return List.of();
    }
    SortedMap<String, List<Baseline>> byVersion = new TreeMap<>(Versions.ORDER);
    options
        .baselines()
        .forEach(
            baseline ->
                byVersion
                    .computeIfAbsent(baseline.version(), version -> new ArrayList<>())
                    .add(baseline));
    SortedMap<String, List<Baseline>> later =
        Versions.numbersIn(options.text(Option.VERSION)).isEmpty()
            ? ImmutableSortedMap.of()
            : byVersion.tailMap(options.text(Option.VERSION));
    if (later.isEmpty()) {
      return byVersion.values();
    }
    messages.wrongBaseline(
        "a baseline must be earlier than this version, "
            + options.text(Option.VERSION)
            + ", so "
            + String.join(" and ", later.keySet())
            + (later.size() == 1 ? " is" : " are")
            + " left out");
    return byVersion.headMap(options.text(Option.VERSION)).values();
  }
}
