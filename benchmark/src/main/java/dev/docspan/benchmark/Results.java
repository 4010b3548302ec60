package dev.docspan.benchmark;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/// The runs of each case, and their medians.
final class Results {
  private record Sample(Run run, long siteBytes) {}

  private final Map<String, List<Sample>> samples = new LinkedHashMap<>();

  void add(String name, Run run, long siteBytes) {
    samples.computeIfAbsent(name, key -> new ArrayList<>()).add(new Sample(run, siteBytes));
  }

  double seconds(String name) {
    return median(name, sample -> sample.run.seconds());
  }

  double cpuSeconds(String name) {
    return median(name, sample -> sample.run.cpuSeconds());
  }

  double megabytes(String name) {
    return median(name, sample -> sample.run.megabytes());
  }

  double siteBytes(String name) {
    return median(name, Sample::siteBytes);
  }

  void print() {
    if (samples.isEmpty()) {
      return;
    }
    System.out.printf(
        "%n%-28s %8s %8s %10s %10s%n", "median", "time s", "CPU s", "peak MiB", "site MB");
    for (String name : samples.keySet()) {
      String site =
          siteBytes(name) == 0 ? "" : String.format(Locale.ROOT, "%.1f", siteBytes(name) / 1e6);
      System.out.printf(
          Locale.ROOT,
          "%-28s %8.2f %8.2f %10.0f %10s%n",
          name,
          seconds(name),
          cpuSeconds(name),
          megabytes(name),
          site);
    }
    System.out.println();
  }

  /// What one case takes more than another, over the time of a third. Each sample is set against
  /// those of its own round, since the machine's speed drifts.
  Estimate added(String with, String without, String peer) {
    double[] more = each(with, sample -> sample.run.seconds());
    double[] less = each(without, sample -> sample.run.seconds());
    double[] unit = each(peer, sample -> sample.run.seconds());
    return Estimate.of(
        IntStream.range(0, more.length).mapToDouble(i -> (more[i] - less[i]) / unit[i]).toArray());
  }

  private double median(String name, ToDoubleFunction<Sample> measure) {
    return Estimate.of(each(name, measure)).median();
  }

  private double[] each(String name, ToDoubleFunction<Sample> measure) {
    return requireNonNull(samples.get(name)).stream().mapToDouble(measure).toArray();
  }
}
