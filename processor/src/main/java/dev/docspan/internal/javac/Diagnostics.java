package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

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
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/// Prints DocSpan's messages as javac's own, so that `-Werror`, build tools and IDEs see them.
///
/// They are held until the compile is over: under `-Werror`, an earlier warning would keep javac
/// from writing class files.
final class Diagnostics implements Messages {
  private record Message(
      Diagnostic.Kind kind, String text, @Nullable CompilationUnitTree unit, int offset) {}

  private final JavacTask task;
  private final Supplier<LintLevels> levels;
  private final IdentityHashMap<Input, CompilationUnitTree> units = new IdentityHashMap<>();
  private final List<Message> messages = new ArrayList<>();

  Diagnostics(JavacTask task, Supplier<LintLevels> levels) {
    this.task = task;
    this.levels = levels;
  }

  void register(Input input, CompilationUnitTree unit) {
    units.put(input, unit);
  }

  void wrongOption(String message) {
    messages.add(new Message(Diagnostic.Kind.ERROR, "[docspan] " + message, null, 0));
  }

  @Override
  public void report(Input input, List<Finding> findings) {
    CompilationUnitTree unit =
        units.containsKey(input)
            ? units.get(input)
            : unitFor(requireNonNull(input.origin()).file());
    for (Finding finding : findings) {
      messages.add(
          new Message(
              levels.get().of(finding.lint()) == Level.DENY
                  ? Diagnostic.Kind.ERROR
                  : Diagnostic.Kind.WARNING,
              finding.message(),
              unit,
              finding.offset()));
    }
  }

  @Override
  public void note(String text) {
    messages.add(new Message(Diagnostic.Kind.NOTE, "[docspan] " + text, null, 0));
  }

  @Override
  public void failure(String doing, Throwable cause) {
    Diagnostic.Kind kind =
        levels.get().of(Lint.INTERNAL) == Level.ALLOW
            ? Diagnostic.Kind.NOTE
            : Diagnostic.Kind.WARNING;
    messages.add(new Message(kind, Failure.describe(doing, cause).message(), null, 0));
  }

  void flush() {
    if (messages.isEmpty()) {
      return;
    }
    try {
      Carets carets =
          new Carets(
              messages.stream()
                  .map(Message::offset)
                  .collect(Collectors.toCollection(TreeSet::new)));
      for (Message message : messages) {
        Trees.instance(task)
            .printMessage(
                message.kind,
                message.text,
                carets.at(message.offset),
                message.unit != null ? message.unit : unitOf(null));
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      // The last resort: no failure of DocSpan's may stop the compile, nor pass in silence.
      messages.forEach(message -> System.err.println(message.text));
      System.err.println(Failure.describe("report through javac", e).message());
    }
    messages.clear();
    units.clear();
  }

  private static @Nullable CompilationUnitTree unitFor(Path document) {
    try {
      return unitOf(
          IsolatedParser.file(
              document.toUri().isOpaque()
                  ? URI.create("jar:/" + document.toUri().hashCode())
                  : document.toUri(),
              document.toString(),
              TextFiles.read(document).text()));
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
