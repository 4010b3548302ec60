package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// What one whole process took. Memory is known only where there is a `/proc`, and is NaN
/// elsewhere.
record Run(int exitCode, double seconds, double cpuSeconds, double megabytes) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /// Runs a tool of this JDK, with its output in `log`.
  static Run of(Path log, String tool, List<String> arguments)
      throws IOException, InterruptedException {
    return of(log, tool, arguments, Duration.ofDays(1));
  }

  /// The same, but the process is killed after `limit`.
  static Run of(Path log, String tool, List<String> arguments, Duration limit)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    return of(log, new ProcessBuilder(command), limit);
  }

  /// Runs any program.
  static Run of(Path log, ProcessBuilder program, Duration limit)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    double cpu = 0;
    double peak = Double.NaN;
    // Both only grow, so the last reading misses at most the last 20 ms.
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      cpu = process.info().totalCpuDuration().map(time -> time.toMillis() / 1e3).orElse(cpu);
      peak = peakMegabytes(process).orElse(peak);
      if (System.nanoTime() - start > limit.toNanos()) {
        process.destroyForcibly();
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Run(process.exitValue(), seconds, cpu, peak);
  }

  /// Something that took this long, and was no process of its own.
  static Run lasting(double seconds) {
    return new Run(0, seconds, Double.NaN, Double.NaN);
  }

  private static Optional<Double> peakMegabytes(Process process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Optional.of(Long.parseLong(peak.group(1)) / 1024.0) : Optional.empty();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
