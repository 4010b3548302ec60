package dev.docspan.benchmark;

import java.util.Arrays;
import java.util.Locale;

/// The median of some measurements, and an interval that holds the true median with a probability
/// of at least 95%, whatever their distribution. For nine, it runs from the second to the eighth.
/// Five or fewer give no interval.
record Estimate(double median, double low, double high) {
  static Estimate of(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    // The number of values below the true median is binomial.
    int outside = 0;
    double exactly = Math.pow(0.5, count);
    for (double atMost = exactly; 2 * atMost <= 0.05; atMost += exactly) {
      exactly *= (count - outside) / (double) (outside + 1);
      outside++;
    }
    double median = (sorted[count / 2] + sorted[(count - 1) / 2]) / 2;
    return outside == 0
        ? new Estimate(median, Double.NaN, Double.NaN)
        : new Estimate(median, sorted[outside - 1], sorted[count - outside]);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%7.2f", median)
        + (Double.isNaN(low) ? "" : String.format(Locale.ROOT, "  (%.2f to %.2f)", low, high));
  }
}
