package dev.docspan.internal.comment.parser;

import com.google.common.base.Ascii;
import dev.docspan.internal.text.MappedText;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/// The parts of a field's comment that Lombok's marker lines, such as `-- GETTER --`, divide it
/// into.
public final class LombokSections {
  private static final Pattern MARKER =
      Pattern.compile(
          "(?im)^[ \\t]*+(?:[-*]{2,}+[ \\t]*+)?([GS]ETTER|WITH(?:ER|_?BY)?)[ \\t]*[-*]{2,}[ \\t]*$\\n?");

  /// Who a part of the comment is for.
  public enum Part {
    FIELD,
    GETTER,
    SETTER,
    WITHER,
    WITH_BY;

    private static Part named(String marker) {
      String word = Ascii.toUpperCase(marker);
      return word.endsWith("BY") ? WITH_BY : word.startsWith("WITH") ? WITHER : valueOf(word);
    }
  }

  private LombokSections() {}

  /// The section for `part`; if there is none, the text before the first marker.
  static MappedText cut(MappedText comment, Part part) {
    List<MatchResult> markers = MARKER.matcher(comment.text()).results().toList();
    if (markers.isEmpty()) {
      return comment;
    }
    int from = 0;
    int to = markers.get(0).start();
    for (int i = 0; i < markers.size(); i++) {
      if (Part.named(markers.get(i).group(1)) == part) {
        from = markers.get(i).end();
        to = i + 1 < markers.size() ? markers.get(i + 1).start() : comment.text().length();
      }
    }
    return new MappedText.Builder(comment).copy(from, to).build();
  }
}
