package dev.docspan.internal.documents;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/// The YAML at the start of a guide. Its parser is loaded only if there is some.
final class FrontMatter {
  private static final Pattern BLOCK =
      Pattern.compile(
          "\\A(?:\\s++(?=---[ \\t]*\\R\\w+:))?---[ \\t]*\\R((?s:.*?))^(?:---|\\.\\.\\.)[ \\t]*(?:\\R|\\z)",
          Pattern.MULTILINE);
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?:import +)?(static +|module +)?((?:\\p{javaJavaIdentifierPart}+\\.)*+\\p{javaJavaIdentifierPart}*+)(\\*)?;?");
  private static final List<String> KEYS = List.of("title", "order", "imports");

  String title = "";
  int order = DocumentItem.UNORDERED;

  /// Each import, and where it is written.
  final Map<Import, Integer> imports = new LinkedHashMap<>();

  final List<Flaw> flaws = new ArrayList<>();

  /// Where the Markdown starts.
  int end;

  FrontMatter(String text) {
    Matcher block = BLOCK.matcher(text);
    if (block.lookingAt()) {
      end = block.end();
      new Yaml(block.group(1), block.start(1)).read();
    } else if (text.matches("(?s)---[ \\t]*\\R\\w+:.*")) {
      complain(0, "this front matter is never closed", "add a line with `---` after it");
    }
  }

  void complain(int offset, String fault, String help) {
    flaws.add(new Flaw(Flaw.Kind.BAD_GUIDE, new Range(offset, offset), fault, help));
  }

  private final class Yaml {
    private final String text;
    private final int base;

    Yaml(String text, int base) {
      this.text = text;
      this.base = base;
    }

    void read() {
      try {
        Node top = new Compose(LoadSettings.builder().build()).composeString(text).orElse(null);
        if (top instanceof MappingNode mapping) {
          mapping.getValue().forEach(pair -> entry(pair.getKeyNode(), pair.getValueNode()));
        } else if (top != null) {
          complain(
              base,
              "this front matter is not a list of `key: value` lines",
              "its keys are title, order and imports");
        }
      } catch (MarkedYamlEngineException e) {
        complain(
            offset(e.getProblemMark()),
            "this front matter is not YAML: " + e.getProblem(),
            "put a value that has `: ` in quotes, and indent with spaces");
      } catch (YamlEngineException | StackOverflowError e) {
        complain(
            base,
            "this front matter is not YAML that DocSpan can read",
            "keep it to title, order and imports");
      }
    }

    private void entry(Node key, Node value) {
      String name = scalar(key);
      switch (name) {
        case "title" -> {
          title = scalar(value).strip();
          if (!(value instanceof ScalarNode)) {
            complain(offset(value.getStartMark()), "`title` must be text", "put it in quotes");
          }
        }
        case "order" -> {
          if (scalar(value).matches("-?\\d{1,9}")) {
            order = Integer.parseInt(scalar(value));
          } else {
            complain(
                offset(value.getStartMark()),
                "`order` must be a whole number",
                "write, say, `order: 1`");
          }
        }
        case "imports" ->
            (value instanceof SequenceNode list ? list.getValue() : List.of(value))
                .forEach(this::imports);
        default -> {
          // Other keys may be for other tools.
          String meant = Spelling.nearest(name, KEYS, 1);
          if (meant != null) {
            complain(
                offset(key.getStartMark()),
                "a guide has no key `" + name + "`",
                "replace `" + name + "` with `" + meant + "`");
          }
        }
      }
    }

    private void imports(Node node) {
      for (String written : Splitter.on(',').trimResults().split(scalar(node))) {
        Matcher parts = IMPORT.matcher(written);
        if (parts.matches()
            && !parts.group(2).isEmpty()
            && parts.group(2).endsWith(".") == (parts.group(3) != null)) {
          String word = requireNonNullElse(parts.group(1), "").strip();
          boolean all = parts.group(3) != null;
          Import.Kind kind =
              word.equals("module")
                  ? Import.Kind.MODULE
                  : word.equals("static")
                      ? (all ? Import.Kind.STATIC_ON_DEMAND : Import.Kind.STATIC)
                      : all ? Import.Kind.ON_DEMAND : Import.Kind.TYPE;
          imports.putIfAbsent(
              new Import(kind, parts.group(2).replaceFirst("\\.$", "")),
              offset(node.getStartMark()));
        } else if (!written.isEmpty() || !(node instanceof ScalarNode)) {
          complain(
              offset(node.getStartMark()),
              "this is not an import",
              "write a list of names such as `java.util.List`, `java.time.*` or `static java.lang.Math.max`");
        }
      }
    }

    private static String scalar(Node node) {
      return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    /// A mark counts code points.
    private int offset(Optional<Mark> mark) {
      return base
          + text.offsetByCodePoints(
              0,
              Math.min(mark.map(Mark::getIndex).orElse(0), text.codePointCount(0, text.length())));
    }
  }
}
