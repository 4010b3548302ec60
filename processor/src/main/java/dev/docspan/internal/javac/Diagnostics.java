package dev.docspan.internal.javac;

import com.google.common.base.Ascii;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.javac.parser.Carets;
import dev.docspan.internal.javac.parser.IsolatedParser;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.options.Option.Kind;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/// Prints DocSpan's messages as javac's own, so that `-Werror`, build tools and IDEs see them.
///
/// They are held until the compile is over: under `-Werror`, an earlier warning would keep javac
/// from writing class files.
final class Diagnostics implements Messages {

  /// One message.
  ///
  /// @param file null if it is about no file
  /// @param urgent whether it must reach the user even if javac drops it
  private record Message(
      Diagnostic.Kind kind,
      String text,
      @Nullable JavaFileObject file,
      int offset,
      boolean urgent) {}

  /// A file that notices when javac formats a message about it. Nothing else tells whether a
  /// message was shown.
  private static final class WatchedFile extends ForwardingJavaFileObject<JavaFileObject> {
    boolean formatted;

    WatchedFile(JavaFileObject file) {
      super(file);
    }

    @Override
    public Kind getKind() {
      formatted = true;
      return super.getKind();
    }

    @Override
    public String getName() {
      formatted = true;
      return super.getName();
    }
  }

  // That of javac's `-Xmaxwarns`.
  private static final int DEFAULT_LIMIT = 100;

  private final JavacTask task;
  private final Supplier<LintLevels> levels;
  private final IdentityHashMap<Input, CompilationUnitTree> units = new IdentityHashMap<>();
  private final Map<Path, @Nullable JavaFileObject> files = new HashMap<>();
  private final List<Message> messages = new ArrayList<>();

  private final Map<String, String> idlePatterns = new LinkedHashMap<>();
  private final Set<String> explained = new HashSet<>();
  private final BooleanSupplier werror;
  private final List<Message> backedByPlugin = new ArrayList<>();
  private boolean underBuildPlugin;

  /// `werror` tells whether a warning fails the compile.
  Diagnostics(JavacTask task, Supplier<LintLevels> levels, BooleanSupplier werror) {
    this.werror = werror;
    this.task = task;
    this.levels = levels;
  }

  void register(Input input, CompilationUnitTree unit) {
    units.put(input, unit);
  }

  void wrongOption(String message) {
    messages.add(new Message(Diagnostic.Kind.ERROR, "[docspan] " + message, null, 0, false));
  }

  @Override
  public void report(Input input, int line, Finding finding) {
    if (units.containsKey(input)) {
      add(units.get(input).getSourceFile(), finding);
    } else {
      Messages.super.report(input, line, finding);
    }
  }

  @Override
  public void report(@Nullable Path file, int line, Finding finding) {
    add(file == null ? null : files.computeIfAbsent(file, Diagnostics::fileAt), finding);
  }

  private void add(@Nullable JavaFileObject file, Finding finding) {
    Diagnostic.Kind kind =
        levels.get().of(finding.lint()) == Level.DENY
            ? Diagnostic.Kind.ERROR
            : Diagnostic.Kind.WARNING;
    String text = finding.message();
    if (kind == Diagnostic.Kind.WARNING && explained.add(finding.lint()) && werror.getAsBoolean()) {
      text +=
          "\nhelp: `-Werror` makes this fail the build; mend it, or give DocSpan the option `allow="
              + finding.lint()
              + "`";
    }
    messages.add(new Message(kind, text, file, finding.offset(), false));
  }

  @Override
  public void warning(String text) {
    messages.add(new Message(Diagnostic.Kind.WARNING, "[docspan] " + text, null, 0, true));
  }

  @Override
  public void note(String text) {
    messages.add(new Message(Diagnostic.Kind.NOTE, "[docspan] " + text, null, 0, false));
  }

  @Override
  public void idlePattern(String pattern, String text) {
    idlePatterns.put(text, pattern);
  }

  /// The notes, each with its pattern. They are not printed, as a build plugin knows of other
  /// modules that they may be for.
  Map<String, String> idlePatterns() {
    return idlePatterns;
  }

  @Override
  public void failure(String doing, Throwable cause) {
    Finding failure = Failure.describe(doing, cause);
    Diagnostic.Kind kind =
        levels.get().of(failure.lint()) == Level.ALLOW
                // The heap was enough for the compile, which must therefore pass.
                || (cause instanceof OutOfMemoryError && werror.getAsBoolean())
            ? Diagnostic.Kind.NOTE
            : Diagnostic.Kind.WARNING;
    Message message = new Message(kind, failure.message(), null, 0, true);
    messages.add(message);
    if (underBuildPlugin && cause instanceof OutOfMemoryError) {
      backedByPlugin.add(message);
    }
  }

  /// Says that a build plugin follows the compile, which tells of a small heap if javac does not.
  void leaveHeapToPlugin() {
    underBuildPlugin = true;
  }

  void flush() {
    units.clear();
    if (messages.isEmpty()) {
      return;
    }
    try {
      Carets carets =
          new Carets(
              messages.stream()
                  .map(Message::offset)
                  .collect(Collectors.toCollection(TreeSet::new)));
      // javac shows only so many messages, and these should be among them.
      messages.sort(Comparator.comparing(message -> !message.urgent));
      int findings = 0;
      int shown = 0;
      for (Message message : messages) {
        boolean formatted = print(message, carets);
        if (message.urgent && !formatted && !backedByPlugin.contains(message)) {
          // javac has dropped it, for `-nowarn` or `-Xmaxwarns`, or has left it to a build tool.
          System.err.println(Ascii.toLowerCase(message.kind.name()) + ": " + message.text);
        } else if (message.text.startsWith("[docspan:") && !message.urgent) {
          findings++;
          shown += formatted ? 1 : 0;
        }
      }
      if (shown < findings) {
        print(
            new Message(
                Diagnostic.Kind.NOTE, "[docspan] " + count(findings, shown), null, 0, false),
            carets);
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      // The last resort: no failure of DocSpan's may stop the compile, nor pass in silence.
      messages.forEach(message -> System.err.println(message.text));
      System.err.println(Failure.describe("report through javac", e).message());
    }
    messages.clear();
  }

  /// A build tool may format messages only after the compile, so that none seems to be shown.
  private static String count(int findings, int shown) {
    String all = findings + (findings == 1 ? " finding" : " findings");
    String advice = "; raise -Xmaxwarns, or list them all with the `update` command";
    if (shown > 0) {
      return "javac is only showing " + shown + " of DocSpan's " + all + advice;
    }
    return findings > DEFAULT_LIMIT
        ? "DocSpan has " + all + ", and javac is only showing the first " + DEFAULT_LIMIT + advice
        : all
            + " in all; javac shows no more than "
            + DEFAULT_LIMIT
            + " warnings, its own included";
  }

  /// Returns whether javac is known to have shown the message.
  private boolean print(Message message, Carets carets) {
    boolean watched = message.urgent || message.text.startsWith("[docspan:");
    WatchedFile file =
        !watched
            ? null
            : new WatchedFile(
                message.file != null
                    ? message.file
                    : IsolatedParser.file(Path.of("").toUri(), "", ""));
    Trees.instance(task)
        .printMessage(
            message.kind,
            message.text,
            message.file == null ? carets.nowhere() : carets.at(message.offset),
            unitOf(file));
    return file != null && file.formatted;
  }

  private static @Nullable JavaFileObject fileAt(Path document) {
    try {
      return IsolatedParser.file(
          document.toUri().isOpaque()
              ? URI.create("jar:/" + document.toUri().hashCode())
              : document.toUri(),
          document.toString(),
          TextFiles.read(document).text());
    } catch (IOException e) {
      // It was read a moment ago. The message is still worth having without its line.
      return null;
    }
  }

  /// A unit for a file that javac never parsed, or for none. javac asks it only for its file.
  private static CompilationUnitTree unitOf(@Nullable JavaFileObject file) {
    return (CompilationUnitTree)
        Proxy.newProxyInstance(
            Diagnostics.class.getClassLoader(),
            new Class<?>[] {CompilationUnitTree.class},
            (proxy, method, arguments) -> method.getName().equals("getSourceFile") ? file : null);
  }
}
