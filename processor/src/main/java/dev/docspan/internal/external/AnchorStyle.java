package dev.docspan.internal.external;

import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.model.MemberSymbol;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// How a javadoc spells the anchor of `add(int,E)`.
public enum AnchorStyle implements OutsideSite.Pages {
  /// `add(int, E)`, up to JDK 7.
  SPACES,
  /// `add-int-E-`, in JDK 8 and 9.
  HYPHENS,
  CURRENT;

  private static final Pattern ID =
      Pattern.compile("(?i)<(?:a\\b[^<>]*?\\sname|\\w[^<>]*?\\sid)=\"([^\"]*)\"");

  static AnchorStyle ofJdk(int release) {
    return release <= 7 ? SPACES : release <= 9 ? HYPHENS : CURRENT;
  }

  @Override
  public String find(String page, @Nullable MemberSymbol member, String anchor) {
    return member == null ? page : page + "#" + spell(anchor, member);
  }

  private String spell(String anchor, MemberSymbol member) {
    return switch (this) {
      case CURRENT -> anchor;
      case SPACES ->
          anchor.replace(MemberSymbol.CONSTRUCTOR, member.owner().name()).replace(",", ", ");
      case HYPHENS -> {
        String text =
            anchor
                .replace(MemberSymbol.CONSTRUCTOR, member.simpleName())
                .replaceAll("[(),]", "-")
                .replace("[]", ":A")
                .replace("$", ":D");
        yield (text.startsWith("_") || text.startsWith(":") ? "Z:Z" : "") + text;
      }
    };
  }

  /// What all spellings of an anchor have in common. `old-anchors.js` has the same rule.
  ///
  /// @param type the name of the page's type, such as `Map.Entry`
  public static String plain(String anchor, String type) {
    String text =
        anchor
            .replaceAll("^Z:Z| ", "")
            .replace(":A", "[]")
            .replace(":D", "$")
            .replaceAll("[(),]", "-");
    int end = text.indexOf('-');
    return end > 0 && ("." + type).endsWith("." + text.substring(0, end))
        ? MemberSymbol.CONSTRUCTOR + text.substring(end)
        : text;
  }

  /// The anchors of a page by any javadoc, in order.
  public static Set<String> idsIn(String html) {
    return ID.matcher(html)
        .results()
        .map(match -> Entities.decodeAll(match.group(1)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
