package dev.docspan.internal.example;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// What the attributes of an example say about it.
public record Behaviour(Map<String, String> attributes) {
  private static final Pattern RELEASE = Pattern.compile("\\d{1,4}");

  public boolean ignored() {
    return attributes.containsKey("ignore");
  }

  public boolean runs() {
    return !attributes.containsKey("no_run");
  }

  /// The type that it must throw: empty for any exception, null for none.
  public @Nullable String thrown() {
    return attributes.get("should_throw");
  }

  /// The error that javac must give: empty for any, null for none.
  public @Nullable String compileError() {
    return attributes.get("compile_fail");
  }

  /// The oldest Java that it is for; 0 if it does not say.
  public int release() {
    String written = attributes.getOrDefault("release", "");
    return RELEASE.matcher(written).matches() ? Integer.parseInt(written) : 0;
  }

  /// Why it is not tested on this JDK; null if it is.
  public @Nullable String reasonToSkip() {
    int running = Runtime.version().feature();
    if (ignored()) {
      String reason = attributes.getOrDefault("ignore", "");
      return reason.isEmpty() ? "it is marked `ignore`" : reason;
    }
    return release() > running ? "it needs Java " + release() + ", and this is " + running : null;
  }

  /// What is wrong with the attributes; null if nothing is.
  public @Nullable String fault() {
    if (attributes.containsKey("release") && release() == 0) {
      return "`release` needs the number of a Java release, as in `release=21`";
    }
    if (thrown() != null && (compileError() != null || !runs())) {
      return "`should_throw` contradicts `" + (runs() ? "compile_fail" : "no_run") + "`";
    }
    return null;
  }
}
