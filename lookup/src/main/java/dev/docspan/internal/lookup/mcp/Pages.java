package dev.docspan.internal.lookup.mcp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// Cuts a long answer into pages, so that no call floods a model's context.
final class Pages {
  /// The most characters on a page, which is about 4,000 tokens.
  static final int SIZE = 16_000;

  private static final Pattern FENCE = Pattern.compile("(`{3,})[^`]*");

  private Pages() {}

  /// One page, counted from 1, with a last line that says how to get the next.
  static String of(String text, int page) throws IOException {
    List<String> pages = split(text);
    if (page < 1 || page > pages.size()) {
      throw new IOException("this answer has no page " + page + "; the last is " + pages.size());
    }
    return pages.get(page - 1)
        + (pages.size() == 1
            ? ""
            : "\n[Page "
                + page
                + " of "
                + pages.size()
                + (page == pages.size()
                    ? ".]"
                    : ". For the rest, make the same call with page="
                        + (page + 1)
                        + ", or ask for one member.]"));
  }

  /// Cuts between lines where it can, and closes a block of code that goes on.
  private static List<String> split(String text) {
    List<String> pages = new ArrayList<>();
    StringBuilder page = new StringBuilder();
    String opening = "";
    String ticks = "";
    for (String whole : text.lines().toList()) {
      for (int from = 0; from == 0 || from < whole.length(); from += SIZE / 2) {
        String line = whole.substring(from, Math.min(whole.length(), from + SIZE / 2));
        if (page.length() + line.length() > SIZE) {
          pages.add(page + (ticks.isEmpty() ? "" : ticks + "\n"));
          page = new StringBuilder(ticks.isEmpty() ? "" : opening + "\n");
        }
        page.append(line).append('\n');
        Matcher fence = FENCE.matcher(line);
        if (ticks.isEmpty() && fence.matches()) {
          opening = line;
          ticks = fence.group(1);
        } else if (line.equals(ticks)) {
          ticks = "";
        }
      }
    }
    pages.add(page.toString());
    return pages;
  }
}
