package dev.docspan.internal.comment.html;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.TooComplexException;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/// Nests tags as a browser would, so that the tree can be written out with every element closed,
/// and no browser will read that in a way that reaches the page around it.
public final class TreeBuilder {
  private static final int MAX_INTERRUPTED = 8;
  private static final Set<String> TABLE_PARTS =
      Set.of("caption", "col", "colgroup", "tbody", "td", "tfoot", "th", "thead", "tr");
  private static final Set<String> CELLS = Set.of("caption", "td", "th");
  private static final Set<String> SECTIONS = Set.of("tbody", "tfoot", "thead");

  /// An element that is still taking content.
  public static final class Open {
    private final String name;
    private final ImmutableMap<String, String> attributes;
    private final Range tag;
    // Whether an author wrote its start tag, and so owes an end tag.
    private final boolean written;
    private final List<Node> children = new ArrayList<>();
    private int start;
    private int end;

    private Open(String name, ImmutableMap<String, String> attributes, Range tag, boolean written) {
      this.name = name;
      this.attributes = attributes;
      this.tag = tag;
      this.written = written;
      this.start = tag.start();
      this.end = tag.end();
    }
  }

  private final CommentText source;
  private final List<Open> stack = new ArrayList<>();
  // Formatting that a block cut short, and that goes on after it, as in `<p><b>one<p>two</b>`.
  private final List<Open> interrupted = new ArrayList<>();

  public TreeBuilder(CommentText source) {
    this.source = source;
    stack.add(new Open("", ImmutableMap.of(), Range.NONE, false));
  }

  public void add(Node node) {
    if (HtmlVocabulary.isBlock(node)) {
      closeNearest("p");
    } else if (!Paragraphs.isBlank(node)) {
      resume(node.range());
    }
    append(node);
  }

  public void startTag(String name, ImmutableMap<String, String> attributes, Range range) {
    open(new Open(name, attributes, range, true));
  }

  /// Opens an element that Markdown implies. It stays open until [#close].
  public Open open(String name, ImmutableMap<String, String> attributes, Range range) {
    Open element = new Open(name, attributes, range, false);
    open(element);
    return element;
  }

  public void close(Open element) {
    int index = stack.lastIndexOf(element);
    if (index > 0) {
      closeFrom(index);
    }
  }

  public void endTag(String name, Range range) {
    int index = find(name);
    if (index > 0) {
      Open element = stack.get(index);
      closeFrom(index + 1);
      element.end = Math.max(element.end, range.end());
      pop();
    } else if (name.equals("br")) {
      startTag(name, ImmutableMap.of(), range);
    } else if (!forgetInterrupted(name) && !name.equals("p")) {
      // A `</p>` after a list or a <pre> is common and harmless, so it is not reported.
      source.flaw(Flaw.Kind.STRAY_END_TAG, range, name);
    }
  }

  public ImmutableList<Node> finish() {
    closeFrom(1);
    dropInterrupted();
    return ImmutableList.copyOf(top().children);
  }

  private void open(Open element) {
    String name = element.name;
    if (TABLE_PARTS.contains(name)) {
      if (!prepareTablePart(element)) {
        return;
      }
    } else if (HtmlVocabulary.isBlock(name)) {
      prepareBlock(element);
    } else {
      if (name.equals("a")) {
        closeNearest("a");
        interrupted.stream().filter(other -> other.name.equals("a")).forEach(this::reportUnclosed);
        forgetInterrupted("a");
      }
      resume(element.tag);
    }
    push(element);
    if (HtmlVocabulary.isVoid(name)) {
      pop();
    }
  }

  private void prepareBlock(Open element) {
    closeNearest("p");
    switch (element.name) {
      case "li" -> prepareListItem(element, "ul", "ol");
      case "dt", "dd" -> prepareListItem(element, "dl", "dl");
      case "table" -> {
        int table = nearest(name -> name.equals("table") || CELLS.contains(name));
        if (stack.get(table).name.equals("table")) {
          closeFrom(table);
        }
      }
      default -> {
        if (HtmlVocabulary.headingLevel(element.name) > 0) {
          closeNearest(element.name);
        }
      }
    }
  }

  /// Closes the previous list item. An item outside a list is wrapped in one, or a browser could
  /// take it to end an item of the page's own lists.
  private void prepareListItem(Open item, String list, String otherList) {
    int index = nearest(name -> name.equals(list) || name.equals(otherList) || isBarrier(name));
    if (index > 0 && !isBarrier(stack.get(index).name)) {
      closeFrom(index + 1);
    } else {
      imply(list, item);
    }
  }

  private boolean prepareTablePart(Open part) {
    int table = nearest("table"::equals);
    if (table == 0) {
      return false;
    }
    boolean cell = part.name.equals("td") || part.name.equals("th");
    boolean row = cell || part.name.equals("tr");
    int parent = table;
    if (row && parent + 1 < stack.size() && SECTIONS.contains(stack.get(parent + 1).name)) {
      parent++;
    }
    if (parent + 1 < stack.size()
        && stack
            .get(parent + 1)
            .name
            .equals(cell ? "tr" : part.name.equals("col") ? "colgroup" : "")) {
      parent++;
    }
    closeFrom(parent + 1);
    dropInterrupted();
    if (row && parent == table) {
      imply("tbody", part);
    }
    if (cell && !top().name.equals("tr")) {
      imply("tr", part);
    }
    return true;
  }

  private void imply(String name, Open child) {
    push(new Open(name, ImmutableMap.of(), new Range(child.start, child.start), false));
  }

  /// The open element that an end tag of this name closes, or 0.
  private int find(String name) {
    boolean heading = HtmlVocabulary.headingLevel(name) > 0;
    boolean crossesCells = name.equals("table") || TABLE_PARTS.contains(name);
    for (int i = stack.size() - 1; i > 0; i--) {
      String open = stack.get(i).name;
      if (open.equals(name) || (heading && HtmlVocabulary.headingLevel(open) > 0)) {
        return i;
      }
      if (crossesCells ? open.equals("table") : isBarrier(open)) {
        break;
      }
    }
    return 0;
  }

  private int nearest(Predicate<String> wanted) {
    int index = stack.size() - 1;
    while (index > 0 && !wanted.test(stack.get(index).name)) {
      index--;
    }
    return index;
  }

  private static boolean isBarrier(String name) {
    return name.equals("table") || CELLS.contains(name);
  }

  private void closeNearest(String name) {
    int index = find(name);
    if (index > 0) {
      closeFrom(index);
    }
  }

  /// Closes the elements from `index` up, none of which has met its own end tag.
  private void closeFrom(int index) {
    while (stack.size() > index) {
      Open element = pop();
      boolean formatting =
          element.written
              && !HtmlVocabulary.isBlock(element.name)
              && !HtmlVocabulary.hasOptionalEnd(element.name);
      if (formatting && interrupted.size() < MAX_INTERRUPTED) {
        interrupted.add(0, element);
      } else {
        reportUnclosed(element);
      }
    }
  }

  private void resume(Range next) {
    for (Open element : interrupted) {
      Open again =
          new Open(
              element.name,
              ImmutableMap.copyOf(
                  Maps.filterKeys(
                      element.attributes, key -> !key.equals("id") && !key.equals("name"))),
              element.tag,
              true);
      again.start = next.start();
      again.end = next.start();
      push(again);
    }
    interrupted.clear();
  }

  private boolean forgetInterrupted(String name) {
    return !interrupted.isEmpty() && interrupted.removeIf(element -> element.name.equals(name));
  }

  private void dropInterrupted() {
    for (Open element : interrupted) {
      reportUnclosed(element);
    }
    interrupted.clear();
  }

  private void reportUnclosed(Open element) {
    if (element.written && !HtmlVocabulary.hasOptionalEnd(element.name)) {
      source.flaw(Flaw.Kind.UNCLOSED_ELEMENT, element.tag, element.name);
    }
  }

  private void push(Open element) {
    if (stack.size() > TooComplexException.MAX_DEPTH) {
      throw TooComplexException.tooDeep();
    }
    stack.add(element);
  }

  private Open pop() {
    Open element = stack.remove(stack.size() - 1);
    Range range = new Range(element.start, element.end);
    if (element.name.equals("pre")) {
      append(Preformatted.of(source, range, element.attributes, element.children));
    } else if (!element.name.equals("p")
        || !element.attributes.isEmpty()
        || !Paragraphs.isBlank(element.children)) {
      append(
          new Node.Element(
              range, element.name, element.attributes, ImmutableList.copyOf(element.children)));
    }
    return element;
  }

  private void append(Node node) {
    Open parent = top();
    parent.children.add(node);
    parent.end = Math.max(parent.end, node.range().end());
  }

  private Open top() {
    return stack.get(stack.size() - 1);
  }
}
