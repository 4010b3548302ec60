package dev.docspan.internal.api;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.zip.ZipFile;

/// What a command of the core has found.
public final class Report implements Serializable {
  private static final long serialVersionUID = 1;

  /// What a build plugin says when it goes on after [#failedOnlyForHeap()].
  public static final String WITHOUT_DOCS =
      "the heap is too small for the docs, so this build leaves them out of date; a build that needs them, as for the javadoc jar, will fail";

  /// How much a message matters.
  public enum Level {
    ERROR,
    WARNING,
    NOTE,
    DETAIL
  }

  /// Whether a compile with the same options has shown the message.
  public enum Age {
    /// No: it is a finding that has only now come up.
    NEW,
    /// Yes, if it showed its warnings.
    REPEATED,
    /// Perhaps: it is about the site as a whole.
    UNKNOWN,
    /// No: it names a pattern that matches nothing in this site, and may be meant for another.
    IDLE_PATTERN
  }

  /// One message, as the command line would print it.
  public static final class Message implements Serializable {
    private static final long serialVersionUID = 1;

    public final Level level;
    public final Age age;
    public final String text;

    /// The pattern that an [Age#IDLE_PATTERN] is about; else empty.
    public final String pattern;

    public Message(Level level, Age age, String text) {
      this(level, age, text, "");
    }

    /// The note on a pattern that matches nothing.
    public static Message idlePattern(String pattern, String text) {
      return new Message(Level.NOTE, Age.IDLE_PATTERN, "note: [docspan] " + text, pattern);
    }

    private Message(Level level, Age age, String text, String pattern) {
      this.pattern = pattern;
      this.level = level;
      this.age = age;
      this.text = text;
    }
  }

  public final ArrayList<Message> messages = new ArrayList<>();

  /// The jars of the class path that the site refers to, and that have a DocSpan index.
  public final LinkedHashSet<File> indexedJars = new LinkedHashSet<>();

  /// The jars and the class folders that it refers to, and that do not say where their docs are.
  public final LinkedHashSet<File> jarsWithoutDocs = new LinkedHashSet<>();

  /// Those of [#jarsWithoutDocs] that a `link` of this command leads to.
  public final LinkedHashSet<File> linkedByOption = new LinkedHashSet<>();

  /// 0 if all is well, 1 for findings or failed examples, and 2 for wrong usage.
  public int exitCode;

  /// Whether a heap was too small, for this command or for the compile that it follows.
  public boolean lacksHeap;

  /// Whether that is the only cause of a failure. A build that needs no docs may then go on.
  public boolean failedOnlyForHeap() {
    return exitCode != 0
        && lacksHeap
        && messages.stream().noneMatch(message -> message.level == Level.ERROR);
  }

  /// The `link` to a release's docs on javadoc.io. It is absent if the jar is no jar, as some
  /// libraries publish a placeholder.
  public static Optional<Setting> linkToCentral(
      String group, String name, String version, File javadocJar) {
    try (ZipFile zip = new ZipFile(javadocJar)) {
      return Optional.of(
              new Setting(Option.LINK, Central.docsOf(group, name, version) + "," + javadocJar))
          .filter(link -> zip.size() > 0);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
