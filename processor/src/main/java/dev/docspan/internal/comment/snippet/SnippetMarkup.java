package dev.docspan.internal.comment.snippet;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/// Finds the markup comments in a snippet (`// @highlight …`), removes them, and applies them.
final class SnippetMarkup {
  private static final Pattern TAG =
      Pattern.compile("@(start|end|highlight|replace|link)(?![\\w-])");
  private static final Pattern SLASHES = Pattern.compile("//\\s*(?=" + TAG + ")");
  private static final Pattern HASH = Pattern.compile("[#!]\\s*(?=" + TAG + ")");

  /// One markup tag, the line that it stands on, and where that line starts in the snippet.
  private record Tag(String name, Map<String, String> attributes, String line, int offset) {}

  private record Scope(Tag tag, MarkedCode.Run run) {}

  private final CommentText source;
  private final Pattern comment;
  private final BiFunction<Integer, Integer, Range> places;
  private final MarkedCode code = new MarkedCode();
  private final List<Scope> actions = new ArrayList<>();
  private final List<Scope> open = new ArrayList<>();
  private final Map<String, Scope> regions = new HashMap<>();
  private final RegexBudget budget = new RegexBudget();

  /// `places` gives the range in the file to blame for a part of the snippet's text.
  SnippetMarkup(CommentText source, String language, BiFunction<Integer, Integer, Range> places) {
    this.source = source;
    this.comment = language.equals("properties") ? HASH : SLASHES;
    this.places = places;
  }

  MarkedCode.@Nullable Run region(String name) {
    Scope region = regions.get(name);
    return region == null ? null : region.run;
  }

  /// The offset of the line that opens the named region, which must exist.
  int regionOffset(String name) {
    return requireNonNull(regions.get(name)).tag.offset;
  }

  MarkedCode apply(String text) {
    List<Tag> carried = new ArrayList<>();
    int offset = 0;
    for (String line : Splitter.on('\n').split(text)) {
      Matcher markup = comment.matcher(line);
      // Take the last match on the line: an earlier one may stand in a string.
      int last = markup.results().mapToInt(MatchResult::start).max().orElse(-1);
      boolean marked = last >= 0 && markup.find(last);
      String kept = (marked ? line.substring(0, markup.start()) : line).stripTrailing();
      int start = code.length();
      if (!marked || !kept.isEmpty()) {
        code.append(kept + "\n");
      }
      List<Tag> here = new ArrayList<>(carried);
      carried.clear();
      if (marked) {
        // A closing colon makes the comment apply to the next line.
        (line.stripTrailing().endsWith(":") ? carried : here)
            .addAll(tags(line, markup.end(), offset));
      }
      for (Tag tag : here) {
        place(tag, start);
      }
      offset += line.length() + 1;
    }
    for (Scope scope : open) {
      scope.run.end = code.length();
      complain(scope.tag, "this region has no end", "add `// @end` after its last line");
    }
    for (Scope action : actions) {
      perform(action.tag, action.run);
    }
    return code;
  }

  private List<Tag> tags(String line, int from, int offset) {
    List<Tag> tags = new ArrayList<>();
    Matcher tag = TAG.matcher(line);
    int at = from;
    while (tag.region(at, line.length()).lookingAt()) {
      SnippetAttributes attributes = SnippetAttributes.read(line, tag.end(), line.length());
      tags.add(new Tag(tag.group(1), attributes.values(), line, offset));
      at = attributes.end();
    }
    String rest = line.substring(at).strip();
    if (!rest.isEmpty() && !rest.equals(":")) {
      complain(
          tags.get(0),
          "`" + rest + "` is not snippet markup",
          "write attributes as name=\"value\"");
    }
    return tags;
  }

  private void place(Tag tag, int lineStart) {
    String region = tag.attributes.get("region");
    if (tag.name.equals("end")) {
      end(tag, region);
      return;
    }
    Scope scope = new Scope(tag, code.run(lineStart, code.length()));
    if (region != null || tag.name.equals("start")) {
      open.add(scope);
      if (region != null && !region.isEmpty()) {
        regions.putIfAbsent(region, scope);
      }
    }
    if (!tag.name.equals("start")) {
      actions.add(scope);
    }
  }

  private void end(Tag tag, @Nullable String region) {
    for (int i = open.size() - 1; i >= 0; i--) {
      budget.spend(1);
      if (region == null
          || region.isEmpty()
          || region.equals(open.get(i).tag.attributes.get("region"))) {
        open.remove(i).run.end = code.length();
        return;
      }
    }
    complain(tag, "this `@end` has no region to end", "start one with `// @start region=name`");
  }

  private void perform(Tag tag, MarkedCode.Run run) {
    String needed =
        tag.name.equals("replace") ? "replacement" : tag.name.equals("link") ? "target" : "type";
    String argument =
        tag.attributes.getOrDefault(needed, tag.name.equals("highlight") ? "bold" : null);
    if (argument == null) {
      complain(tag, "`@" + tag.name + "` needs a `" + needed + "`", "add " + needed + "=\"…\"");
    } else if (tag.name.equals("highlight")
        && !List.of("bold", "italic", "highlighted").contains(argument)) {
      complain(
          tag,
          "`" + argument + "` is not a type of highlight",
          "the types are bold, italic and highlighted");
    } else {
      try {
        budget.spend(run.end - run.start);
        Matcher matcher = pattern(tag).matcher(budget.watch(code.text(run)));
        if (tag.name.equals("replace")) {
          replace(matcher, run.start, argument);
        } else {
          mark(tag, matcher, run.start, argument);
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        String cause =
            e instanceof PatternSyntaxException syntax ? syntax.getDescription() : e.getMessage();
        complain(
            tag,
            "this `@" + tag.name + "` cannot be applied: " + cause,
            "`regex` and `replacement` follow java.util.regex");
      }
    }
  }

  private static Pattern pattern(Tag tag) {
    String substring = tag.attributes.get("substring");
    return Pattern.compile(
        substring != null
            ? Pattern.quote(substring)
            : tag.attributes.getOrDefault(
                "regex", tag.name.equals("replace") ? "(?s).*[^\\n]" : ".+"));
  }

  private void replace(Matcher matcher, int base, String replacement) {
    List<MarkedCode.Edit> edits = new ArrayList<>();
    StringBuilder expanded = new StringBuilder();
    for (int copied = 0; matcher.find(); copied = matcher.end()) {
      expanded.setLength(0);
      matcher.appendReplacement(expanded, replacement);
      budget.spend(expanded.length() * 20);
      edits.add(
          new MarkedCode.Edit(
              base + matcher.start(),
              base + matcher.end(),
              expanded.substring(matcher.start() - copied)));
    }
    budget.spend(code.length());
    code.edit(edits);
  }

  private void mark(Tag tag, Matcher matcher, int base, String argument) {
    Reference target = null;
    if (tag.name.equals("link")) {
      int at =
          tag.offset
              + tag.line.indexOf(argument, tag.line.indexOf("target", tag.line.indexOf("@link")));
      target =
          new Reference(places.apply(at, at + argument.length()), argument, Reference.Form.TAG);
    }
    while (matcher.find()) {
      budget.spend(200);
      code.mark(
          base + matcher.start(), base + matcher.end(), target == null ? argument : "", target);
    }
  }

  private void complain(Tag tag, String fault, String help) {
    int at = tag.offset + tag.line.indexOf("@" + tag.name);
    source.flaw(
        Flaw.Kind.BAD_SNIPPET, places.apply(at, tag.offset + tag.line.length()), fault, help);
  }
}
