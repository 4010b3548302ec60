package dev.docspan.internal.lint;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.comment.html.HtmlTag;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/// Checks the attributes of start tags for [StrictHtml].
final class HtmlAttributes {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([\\w:-]++)(?:\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+'|[^\\s>]*+))?");
  private static final Pattern GLOBAL =
      Pattern.compile(
          "accesskey|aria-.+|class|contenteditable|data-.+|dir|draggable|hidden|id|lang|on.+|role|spellcheck|style|tabindex|title|translate");
  private static final Pattern OBSOLETE =
      Pattern.compile(
          "align|axis|bgcolor|border|cellpadding|cellspacing|char|charoff|charset|clear|color|compact|coords|face|frame|height|hspace|name|noshade|nowrap|rev|rules|shape|size|summary|type|valign|vspace|width");
  private static final Pattern OWN =
      Pattern.compile(
          "a (href|target|rel|download|hreflang)|(blockquote|q) cite|(del|ins) (cite|datetime)|(col|colgroup) span|details open|img (src|alt|height|width|crossorigin|loading)"
              + "|li value|ol (start|type|reversed)|table border|(td|th) (colspan|rowspan|headers)|th (scope|abbr)|time datetime");
  private static final Pattern NUMERIC =
      Pattern.compile("li value|ol start|(td|th) (colspan|rowspan)");

  private final Report report;
  private final Map<String, Integer> ids;

  /// `ids` has the offset at which each id of the page is first defined.
  HtmlAttributes(Report report, Map<String, Integer> ids) {
    this.report = report;
    this.ids = ids;
  }

  void check(HtmlTag tag, String written, int offset) {
    Set<String> seen = new HashSet<>();
    for (MatchResult attribute : ATTRIBUTE.matcher(written).results().toList()) {
      String name = Ascii.toLowerCase(attribute.group(1));
      String value = tag.attributes().get(name);
      if (!seen.add(name)) {
        report.add(offset, "`<" + tag.name() + ">` has `" + name + "` twice", "remove the second");
      } else if (value != null) {
        check(tag.name(), name, value, offset);
      }
    }
  }

  private void check(String element, String name, String value, int offset) {
    String both = element + " " + name;
    String what = "`" + name + "` on `<" + element + ">`";
    if (!GLOBAL.matcher(name).matches() && !OWN.matcher(both).matches()) {
      boolean obsolete = OBSOLETE.matcher(name).matches();
      report.add(
          offset,
          what + (obsolete ? " is obsolete" : " is not an attribute of HTML"),
          both.equals("a name")
              ? "use `id`"
              : obsolete ? "use `style`, or remove it" : "remove it");
    } else if (value.isEmpty()
        && (name.equals("id") || name.equals("href") || name.equals("src"))) {
      report.add(offset, what + " has no value", "give it one, or remove it");
    } else if (NUMERIC.matcher(both).matches() && !value.matches(" *-?\\d+ *")) {
      report.add(offset, what + " is not a number", "write a whole number");
    } else if (both.equals("table border") && !value.matches("1?")) {
      report.add(
          offset, what + " can only be 1", "use `class=\"plain\"` or `class=\"borderless\"`");
    } else if (name.equals("id")) {
      checkId(value, offset);
    } else if (name.equals("href") || name.equals("src")) {
      checkUrl(value, offset);
    }
  }

  private void checkId(String id, int offset) {
    if (CharMatcher.whitespace().matchesAnyOf(id)) {
      report.add(offset, "the id `" + id + "` has white space", "join its words with hyphens");
    } else if (ids.computeIfAbsent(id, key -> offset) != offset) {
      report.add(offset, "the page already has the id `" + id + "`", "choose another");
    }
  }

  private void checkUrl(String url, int offset) {
    try {
      var unused = new URI(url.replace(TagNames.DOC_ROOT, "."));
    } catch (URISyntaxException e) {
      report.add(
          offset,
          "`" + url + "` is not a valid URL",
          "write a space as `%20`, and escape other such characters likewise");
    }
  }
}
