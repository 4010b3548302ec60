package dev.docspan.internal.example;

import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.Lines;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// An example as a source file, which knows where in the example each of its characters is from.
public final class Program {
  /// The method to call. It takes nothing, or a `String[]`.
  public record Entry(String className, String method) implements Serializable {}

  private final StringBuilder source = new StringBuilder();
  // For each run of the source: where in the code it starts, and how many characters were copied.
  private final NavigableMap<Integer, Range> origins = new TreeMap<>();
  private final Map<Integer, Import> implied = new HashMap<>();
  private final Lines code;
  private int lines = 1;
  private int reached;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();
  private int endOfMembers;

  Program(String code) {
    this.code = new Lines(code);
  }

  public String source() {
    return source.toString();
  }

  /// The example's own code.
  public Lines code() {
    return code;
  }

  /// What to call, in order. Nothing if the example only declares things.
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /// The variable of the statements that an error says a method, type or field cannot see; if any.
  public @Nullable String variableMissedIn(CompileError error) {
    String name = error.missingVariable();
    return error.offset() < endOfMembers && variables.contains(name) ? name : null;
  }

  /// The offset in the example for one in the source. What was added counts as the end of what
  /// stands before it.
  public int offsetInCode(int offset) {
    Map.Entry<Integer, Range> run = origins.floorEntry(offset);
    return run == null
        ? 0
        : Math.min(run.getValue().start() + offset - run.getKey(), run.getValue().end());
  }

  /// The line of the example for one of the source.
  public int lineInCode(int line) {
    Lines generated = new Lines(source());
    return code.at(offsetInCode(generated.start(Math.max(1, Math.min(line, generated.count())))));
  }

  /// The import on a line of the source, if the example did not write it.
  public @Nullable Import impliedImport(int line) {
    return implied.get(line);
  }

  void enterAt(Entry entry) {
    entries.add(entry);
  }

  /// What is added from now on are statements, which declare `variables`.
  void endMembers(List<String> variables) {
    this.variables.addAll(variables);
    endOfMembers = source.length();
  }

  /// Adds a line that the example does not have.
  void add(String line) {
    origins.put(source.length(), new Range(reached, reached));
    source.append(line).append('\n');
    lines++;
  }

  void add(Import imported) {
    implied.put(lines, imported);
    add(
        switch (imported.kind()) {
          case TYPE -> "import " + imported.name() + ";";
          case ON_DEMAND -> "import " + imported.name() + ".*;";
          case STATIC -> "import static " + imported.name() + ";";
          case STATIC_ON_DEMAND -> "import static " + imported.name() + ".*;";
          case MODULE -> "import module " + imported.name() + ";";
        });
  }

  /// Adds a line that errors are to be reported at `offset` for.
  void add(String line, int offset) {
    reached = offset;
    add(line);
  }

  /// Adds a part of the example, on lines of its own.
  void copy(int from, int to) {
    origins.put(source.length(), new Range(from, to));
    source.append(code.text(), from, to).append('\n');
    lines += code.at(to) - code.at(from) + 1;
    reached = to;
  }
}
