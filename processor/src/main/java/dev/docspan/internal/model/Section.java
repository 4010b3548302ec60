package dev.docspan.internal.model;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// A part of a description under a heading that has a meaning.
///
/// @param nodes what follows the heading
public record Section(Kind kind, Node.Element heading, List<Node> nodes) {
  /// The meanings, each with the headings that have it.
  public enum Kind {
    EXAMPLES(
        "example", "examples", "usage example", "usage examples", "example usage", "sample usage"),
    ERRORS("errors", "error handling", "exceptions"),
    THREAD_SAFETY("thread safety", "thread-safety", "concurrency"),
    SAFETY("safety"),
    PERFORMANCE("performance", "performance notes", "complexity", "time complexity");

    private final ImmutableSet<String> headings;

    Kind(String... headings) {
      this.headings = ImmutableSet.copyOf(headings);
    }

    /// The name in style sheets and in JSON, such as `thread-safety`.
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /// The section that starts at one of a description's blocks; null if none does. It ends before
  /// the next heading that has a meaning or is not below its own.
  public static @Nullable Section at(List<Node> blocks, int index) {
    Kind kind = kindOf(blocks.get(index));
    if (kind == null) {
      return null;
    }
    int end = index + 1;
    while (end < blocks.size()
        && level(blocks.get(end)) > level(blocks.get(index))
        && kindOf(blocks.get(end)) == null) {
      end++;
    }
    return new Section(kind, (Node.Element) blocks.get(index), blocks.subList(index + 1, end));
  }

  public static List<Section> in(List<Node> blocks) {
    List<Section> sections = new ArrayList<>(0);
    for (int i = 0; i < blocks.size(); i++) {
      Section section = at(blocks, i);
      if (section != null) {
        sections.add(section);
      }
    }
    return sections;
  }

  private static int level(Node node) {
    return node instanceof Node.Element element
            && element.name().length() == 2
            && element.name().charAt(0) == 'h'
            && Character.isDigit(element.name().charAt(1))
        ? element.name().charAt(1) - '0'
        : Integer.MAX_VALUE;
  }

  private static @Nullable Kind kindOf(Node node) {
    if (level(node) == Integer.MAX_VALUE) {
      return null;
    }
    StringBuilder words = new StringBuilder();
    Node.walk(
        node.children(),
        child ->
            words.append(
                child instanceof Node.Text text
                    ? text.text()
                    : child instanceof Node.Element ? "" : "?"));
    String title = words.toString().toLowerCase(Locale.ROOT).replaceAll("[\\s:.]+", " ").strip();
    for (Kind kind : Kind.values()) {
      if (kind.headings.contains(title)) {
        return kind;
      }
    }
    return null;
  }
}
