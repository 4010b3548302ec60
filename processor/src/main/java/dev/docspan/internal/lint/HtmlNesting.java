package dev.docspan.internal.lint;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.docspan.internal.comment.html.HtmlTag;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/// Checks for [StrictHtml] which elements stand in which, as their tags come in.
final class HtmlNesting {
  private static final Set<String> OBSOLETE = words("acronym big center font strike tt");
  private static final Set<String> NEED_CONTENT =
      words(
          "abbr b caption cite code dd del dfn dl dt i ins kbd ol p pre q s samp small span strong sub sup table tbody u ul");
  private static final Set<String> NEVER_IN_ITSELF =
      words("a abbr b cite code del dfn em i ins kbd q s samp sub sup tt u");
  private static final Set<String> HOLD_NO_BLOCKS =
      words("caption dt figcaption h1 h2 h3 h4 h5 h6 p pre summary");
  private static final Set<String> NOT_IN_PRE = words("img small sub sup");
  private static final Set<String> LINKS = words("a {@link} {@linkplain}");
  // The elements that hold only certain others, which in turn stand nowhere else.
  private static final ImmutableMap<String, Set<String>> PARTS =
      ImmutableMap.of(
          "ul",
          words("li"),
          "ol",
          words("li"),
          "dl",
          words("dt dd"),
          "table",
          words("caption colgroup thead tbody tfoot tr"),
          "colgroup",
          words("col"),
          "thead",
          words("tr"),
          "tbody",
          words("tr"),
          "tfoot",
          words("tr"),
          "tr",
          words("td th"));
  private static final Set<String> ALL_PARTS =
      ImmutableSet.copyOf(Iterables.concat(PARTS.values()));

  /// An element or an inline tag that has not ended yet.
  private static final class Open {
    final String name;
    final int offset;
    boolean needsContent;
    boolean hadText;

    Open(String name, int offset, boolean needsContent) {
      this.name = name;
      this.offset = offset;
      this.needsContent = needsContent;
    }
  }

  private final Report report;
  private final int impliedHeading;
  private final Deque<Open> open = new ArrayDeque<>();
  private int heading;

  /// `impliedHeading` is the level of the heading that javadoc puts above the comment.
  HtmlNesting(Report report, int impliedHeading) {
    this.report = report;
    this.impliedHeading = impliedHeading;
    this.heading = impliedHeading;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  void start(HtmlTag tag, int offset) {
    String name = tag.name();
    if (OBSOLETE.contains(name)) {
      report.add(
          offset,
          shown(name) + " is obsolete",
          name.equals("tt")
              ? "use `{@code}` or `<code>`"
              : "use a `<span>` or a `<div>` with a `style`");
    }
    if (tag.selfClosing() && !HtmlVocabulary.isVoid(name)) {
      report.add(offset, shown(name) + " cannot close itself", "remove the `/`");
    }
    while (!open.isEmpty()
        && HtmlVocabulary.hasOptionalEnd(open.element().name)
        && !holds(open.element().name, name)) {
      pop();
    }
    checkPlace(name, offset);
    checkHeading(HtmlVocabulary.headingLevel(name), offset);
    noteContent();
    if (!HtmlVocabulary.isVoid(name) && !tag.selfClosing()) {
      open.push(
          new Open(
              name, offset, NEED_CONTENT.contains(name) && !tag.attributes().containsKey("id")));
    }
  }

  private void checkPlace(String name, int offset) {
    Open parent = open.peek();
    if (parent == null ? ALL_PARTS.contains(name) : !holds(parent.name, name)) {
      report.add(
          offset,
          shown(name)
              + (parent == null
                  ? " stands outside a list or a table"
                  : " cannot stand in " + shown(parent.name)),
          "move it, or end the element before it");
    } else if (LINKS.contains(name) || name.equals("{@index}")) {
      checkNotIn(LINKS, name, offset);
    } else if (NEVER_IN_ITSELF.contains(name)
        || name.equals("{@code}")
        || name.equals("{@summary}")
        || name.equals("{@return}")) {
      checkNotIn(Set.of(name.equals("{@code}") ? "code" : name), name, offset);
    }
  }

  private void checkNotIn(Set<String> outer, String name, int offset) {
    open.stream()
        .filter(around -> outer.contains(around.name))
        .findFirst()
        .ifPresent(
            around ->
                report.add(
                    offset,
                    shown(name) + " stands inside " + shown(around.name),
                    "remove one of the two"));
  }

  private void checkHeading(int level, int offset) {
    if (level > 0 && (level <= impliedHeading || level > heading + 1)) {
      report.add(
          offset,
          "`<h"
              + level
              + ">` does not fit below javadoc's own `<h"
              + Math.max(1, impliedHeading)
              + ">`",
          "use `<h" + (level <= impliedHeading ? impliedHeading + 1 : heading + 1) + ">`");
    }
    heading = level > 0 ? level : heading;
  }

  private static boolean holds(String parent, String child) {
    Set<String> parts = PARTS.get(parent);
    if (parts != null || ALL_PARTS.contains(child)) {
      return parts != null && parts.contains(child);
    }
    if (parent.equals("pre") && NOT_IN_PRE.contains(child)) {
      return false;
    }
    boolean block = HtmlVocabulary.isBlock(child) || child.equals("{@snippet}");
    return !block || (HtmlVocabulary.isBlock(parent) && !HOLD_NO_BLOCKS.contains(parent));
  }

  void end(String name, int offset) {
    if (open.stream().anyMatch(around -> around.name.equals(name))) {
      for (String ended = ""; !ended.equals(name); ) {
        ended = pop().name;
      }
    } else if (name.equals("p") || name.equals("br")) {
      // `invalid-html` reports the other stray end tags.
      report.add(offset, "`</" + name + ">` has nothing to close", "remove it");
    }
  }

  void startInlineTag(String tag, int offset) {
    String name = "{@" + tag + "}";
    if (!open.isEmpty() && open.element().name.equals("p") && !holds("p", name)) {
      open.pop();
    }
    checkPlace(name, offset);
    noteContent();
    open.push(new Open(name, offset, false));
  }

  void endInlineTag() {
    for (String ended = ""; !open.isEmpty() && !ended.startsWith("{"); ) {
      ended = pop().name;
    }
  }

  void text(int offset) {
    Open parent = open.peek();
    if (parent != null && PARTS.containsKey(parent.name) && !parent.hadText) {
      report.add(
          offset,
          "text cannot stand directly in " + shown(parent.name),
          "move it into an item or a cell");
      parent.hadText = true;
    }
    noteContent();
  }

  /// Ends what is still open, at the end of the description or of a block tag.
  void finish() {
    while (!open.isEmpty()) {
      pop();
    }
  }

  private void noteContent() {
    if (!open.isEmpty()) {
      open.element().needsContent = false;
    }
  }

  @CanIgnoreReturnValue
  private Open pop() {
    Open element = open.pop();
    if (element.needsContent) {
      report.add(element.offset, "this " + shown(element.name) + " is empty", "remove it");
    }
    return element;
  }

  private static String shown(String name) {
    return name.startsWith("{") ? "`" + name + "`" : "`<" + name + ">`";
  }
}
