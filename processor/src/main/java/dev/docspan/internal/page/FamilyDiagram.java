package dev.docspan.internal.page;

import dev.docspan.internal.render.Href;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Lays out a type between its supertypes and its subtypes. They hang on one vertical line: on both
/// sides of it if a phone has the room, and else on its right.
///
/// Lengths are in pixels. The text is monospaced, so its width is known.
final class FamilyDiagram {
  /// A type in the diagram, or the link to those that it leaves out.
  ///
  /// @param style `class`, `interface` or `more`
  record Relative(String name, @Nullable Href href, String style) {}

  private static final int MOST_ABOVE = 4;
  private static final int MOST_BELOW = 6;
  private static final int WIDEST = 380;
  private static final int LONGEST_NAME = 48;
  private static final double LETTER = 7.3;
  private static final int PADDING = 12;
  private static final int HEIGHT = 20;
  private static final int ROW = 24;
  private static final int BRANCH = 8;
  private static final int ARROW = 10;

  private final List<View.Box> boxes = new ArrayList<>();
  private final StringBuilder lines = new StringBuilder();
  private int trunk;
  private int columns;
  private int right;
  private int y = 1;

  private FamilyDiagram() {}

  /// Null for a type without relatives.
  ///
  /// @param allAbove where the page lists the supertypes, and `allBelow` the subtypes
  static View.@Nullable Family of(
      Relative self,
      List<Relative> above,
      @Nullable Href allAbove,
      List<Relative> below,
      @Nullable Href allBelow) {
    return above.isEmpty() && below.isEmpty()
        ? null
        : new FamilyDiagram()
            .draw(self, few(above, MOST_ABOVE, allAbove), few(below, MOST_BELOW, allBelow));
  }

  private static List<Relative> few(List<Relative> all, int most, @Nullable Href list) {
    if (all.size() <= most) {
      return all;
    }
    List<Relative> some = new ArrayList<>(all.subList(0, most - 1));
    some.add(new Relative("and " + (all.size() - some.size()) + " more", list, "more"));
    return some;
  }

  private View.Family draw(Relative self, List<Relative> above, List<Relative> below) {
    int half = width(self) / 2;
    int toLeft = Math.max(half, Math.max(reach(above, 0), reach(below, 0)));
    int toRight = Math.max(half, Math.max(reach(above, 1), reach(below, 1)));
    columns = toLeft + toRight <= WIDEST ? 2 : 1;
    trunk = 1 + (columns == 2 ? toLeft : BRANCH);
    if (!above.isEmpty()) {
      int first = y + HEIGHT / 2;
      int last = hang(above);
      y += ARROW;
      line(isAlone(above) ? last + HEIGHT / 2 : first, y);
      arrow(y - ARROW - 2);
    }
    box(new Relative(self.name, null, "self " + self.style), columns == 2 ? trunk - half : 1);
    y += ROW;
    if (!below.isEmpty()) {
      int top = y - ROW + HEIGHT;
      y += ARROW;
      int last = hang(below);
      line(top, isAlone(below) ? last - HEIGHT / 2 : last);
      arrow(top + 2);
    }
    return new View.Family(
        Integer.toString(right + 1),
        Integer.toString(y - ROW + HEIGHT + 1),
        lines.toString(),
        boxes);
  }

  /// How far some relatives reach from the line, to the left for `side` 0 and to the right for 1.
  private static int reach(List<Relative> some, int side) {
    if (some.size() == 1) {
      return width(some.get(0)) / 2;
    }
    int most = 0;
    for (int i = side; i < some.size(); i += 2) {
      most = Math.max(most, BRANCH + width(some.get(i)));
    }
    return most;
  }

  /// A single relative stands on the line itself.
  private boolean isAlone(List<Relative> some) {
    return some.size() == 1 && columns == 2;
  }

  /// Places some relatives from `y` on. Returns the middle of their last row.
  private int hang(List<Relative> some) {
    for (int i = 0; i < some.size(); i++) {
      Relative each = some.get(i);
      boolean left = columns == 2 && i % 2 == 0;
      if (isAlone(some)) {
        box(each, trunk - width(each) / 2);
      } else {
        box(each, left ? trunk - BRANCH - width(each) : trunk + BRANCH);
        lines.append('M').append(trunk).append(' ').append(y + HEIGHT / 2);
        lines.append('h').append(left ? -BRANCH : BRANCH);
      }
      y += !left || i == some.size() - 1 ? ROW : 0;
    }
    return y - ROW + HEIGHT / 2;
  }

  private void line(int from, int to) {
    lines.append('M').append(trunk).append(' ').append(from).append('V').append(to);
  }

  private void arrow(int tip) {
    lines.append('M').append(trunk - 4).append(' ').append(tip + 6).append("l4-6 4 6");
  }

  private void box(Relative type, int x) {
    right = Math.max(right, x + width(type));
    boxes.add(
        new View.Box(
            shortened(type.name),
            type.href == null ? null : type.href.url(),
            type.style,
            Integer.toString(x),
            Integer.toString(y),
            Integer.toString(width(type)),
            Integer.toString(x + width(type) / 2),
            Integer.toString(y + 14)));
  }

  private static String shortened(String name) {
    int extra = name.codePointCount(0, name.length()) - LONGEST_NAME;
    return extra <= 0 ? name : "…" + name.substring(name.offsetByCodePoints(0, extra + 1));
  }

  /// The scripts of East Asia, which start at U+2E80, take two columns.
  private static int width(Relative type) {
    int columns = shortened(type.name).codePoints().map(c -> c >= 0x2e80 ? 2 : 1).sum();
    return 2 * (int) Math.ceil((columns * LETTER + PADDING) / 2);
  }
}
