package dev.docspan.benchmark;

import java.io.IOException;
import java.util.Locale;

/// Some cases that are run in turn, and compared.
interface Suite {
  /// Runs each case once.
  void round(Results results) throws IOException, InterruptedException;

  /// Prints the figures that follow from the medians.
  void print(Results results) throws IOException, InterruptedException;

  static void figure(String what, Estimate value) {
    System.out.printf("%-56s %s%n", what, value);
  }

  static void figure(String what, double value) {
    System.out.printf(Locale.ROOT, "%-56s %7.2f%n", what, value);
  }
}
