package dev.docspan.internal.doctest;

import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;

/// The settings of the whole JVM that examples commonly change.
final class JvmState {
  private final Properties properties = (Properties) System.getProperties().clone();
  private final Locale locale = Locale.getDefault();
  private final Locale display = Locale.getDefault(Locale.Category.DISPLAY);
  private final Locale format = Locale.getDefault(Locale.Category.FORMAT);
  private final TimeZone zone = TimeZone.getDefault();

  private final Set<Thread> threads = threads();

  /// Restores the settings. Returns false if threads or processes remain, so the JVM is unusable.
  boolean restore() {
    System.setProperties(properties);
    Locale.setDefault(locale);
    Locale.setDefault(Locale.Category.DISPLAY, display);
    Locale.setDefault(Locale.Category.FORMAT, format);
    TimeZone.setDefault(zone);
    Thread.setDefaultUncaughtExceptionHandler(null);
    return threads.containsAll(threads()) && ProcessHandle.current().children().findAny().isEmpty();
  }

  /// All platform threads. A running virtual thread is noticed through its carrier thread.
  private static Set<Thread> threads() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread[] all = new Thread[root.activeCount() + 8];
    return Set.copyOf(Arrays.asList(all).subList(0, root.enumerate(all)));
  }
}
