package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.text.Versions;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// `wrong-since`: an `@since` that the baselines contradict.
final class WrongSince implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    List<BlockTag> tags = parsed.comment().tags("since");
    Item item = subject.item();
    // The tag of a generated member is its field's, and may be about another accessor.
    if (tags.isEmpty() || item.declaration().impliedBy() != null) {
      return;
    }
    Map<String, Presence> baselines = report.presence(item);
    // "3.0, and as `run` since 2.4" is right if either version is.
    List<String> claims =
        tags.stream()
            .flatMap(tag -> Versions.numbersIn(Node.words(tag.content(), reference -> "")).stream())
            .toList();
    if (!claims.isEmpty()
        && claims.stream().allMatch(claim -> contradiction(claim, baselines) != null)) {
      String version = report.since(item);
      report.add(
          tags.get(0).range().start(),
          Report.describe(item)
              + " is not since "
              + claims.get(0)
              + ": "
              + contradiction(claims.get(0), baselines),
          version == null
              ? "correct the tag, or remove it"
              : "by the baselines, it is since " + version);
    }
  }

  /// An item that was removed and has come back may name its first or its last arrival.
  private static @Nullable String contradiction(String claim, Map<String, Presence> baselines) {
    List<Map.Entry<String, Presence>> all = List.copyOf(baselines.entrySet());
    int[] removals =
        IntStream.range(1, all.size())
            .filter(
                at -> all.get(at - 1).getValue().isUsable() && !all.get(at).getValue().isUsable())
            .toArray();
    if (removals.length == 0) {
      return contradiction(claim, all);
    }
    boolean first = Versions.ORDER.compare(claim, all.get(removals[0]).getKey()) < 0;
    return contradiction(
        claim,
        first
            ? all.subList(0, removals[0])
            : all.subList(removals[removals.length - 1], all.size()));
  }

  private static @Nullable String contradiction(
      String claim, List<Map.Entry<String, Presence>> baselines) {
    String fault = null;
    for (Map.Entry<String, Presence> baseline : baselines) {
      String version = baseline.getKey();
      int order = Versions.ORDER.compare(Versions.plain(version), claim);
      if (baseline.getValue() == Presence.DECLARED && order < 0) {
        return version + " already has it";
      }
      // "3" and "3.1" may stand for any release that starts so. A preview may lack what comes
      // later.
      boolean within = order > 0 && version.startsWith(claim + ".");
      if (baseline.getValue() == Presence.ABSENT
          && !within
          && Versions.ORDER.compare(version, claim) >= 0) {
        fault = version + " does not have it";
      }
    }
    return fault;
  }
}
