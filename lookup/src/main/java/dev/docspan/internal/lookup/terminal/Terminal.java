package dev.docspan.internal.lookup.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.lookup.cache.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/// Standard output and standard error. Java cannot tell of each whether it is a terminal, so the
/// launcher says that in system properties.
public final class Terminal implements Progress {
  private static final int USUAL_WIDTH = 80;
  private static final int WIDEST = 110;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private String shown = "";
  private long lastShown;

  public Terminal() {
    outIsTerminal = isTerminal("docspan.stdout");
    errIsTerminal = isTerminal("docspan.stderr");
    out = new PrintWriter(System.out, true, charset(outIsTerminal));
    err = new PrintWriter(System.err, true, charset(errIsTerminal));
  }

  @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have one, and say so by a method.
  private static boolean isTerminal(String property) {
    String said = System.getProperty(property);
    if (said != null || System.console() == null) {
      return "terminal".equals(said);
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  /// A pipe gets UTF-8, and so does a terminal whose locale is not set.
  @SuppressWarnings("SystemConsoleNull")
  private static Charset charset(boolean isTerminal) {
    Console console = isTerminal ? System.console() : null;
    return console == null || console.charset().name().equals("US-ASCII")
        ? UTF_8
        : console.charset();
  }

  private static int width() {
    String columns = System.getProperty("docspan.columns", System.getenv("COLUMNS"));
    return columns != null && columns.matches("[1-9]\\d{1,3}")
        ? Integer.parseInt(columns)
        : USUAL_WIDTH;
  }

  /// Prints Markdown: as it is into a pipe, and else wrapped and coloured.
  public void printMarkdown(String markdown) {
    boolean coloured =
        requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    String safe = SafeText.of(markdown);
    print(outIsTerminal ? TerminalText.of(safe, Math.min(width(), WIDEST), coloured) : safe);
  }

  public void printJson(String json) {
    print(SafeText.ofJson(json));
  }

  public void printLine(String line) {
    print(SafeText.of(line) + "\n");
  }

  private void print(String text) {
    show("");
    out.print(text);
    out.flush();
  }

  @Override
  public synchronized void say(String line) {
    show("");
    err.println(SafeText.of(line));
  }

  @Override
  public synchronized void show(String state) {
    boolean isDue =
        state.isEmpty()
            ? !shown.isEmpty()
            : shown.isEmpty() || System.nanoTime() - lastShown > 100_000_000;
    if (errIsTerminal && isDue) {
      // A line that wraps could not be overwritten.
      String line = SafeText.of(state.substring(Math.max(0, state.length() - (width() - 1))));
      err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
      err.flush();
      shown = line;
      lastShown = System.nanoTime();
    }
  }
}
