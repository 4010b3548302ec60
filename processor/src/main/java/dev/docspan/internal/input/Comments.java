package dev.docspan.internal.input;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.link.Resolver;
import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// Collects one file's comments as it resolves their links.
public final class Comments {
  /// A name in a comment, which is a link on the source page too.
  public record Mention(Range range, Target target) {}

  private final Map<Symbol, Comment> comments = new LinkedHashMap<>();
  private final List<Subject> subjects = new ArrayList<>();
  private final SortedMap<Integer, Mention> mentions = new TreeMap<>();
  private final String text;
  private final Access show;
  private final EarlierNames earlier;

  /// `text` is the file's.
  public Comments(String text, Access show, EarlierNames earlier) {
    this.earlier = earlier;
    this.show = show;
    this.text = text;
  }

  /// Adds a declaration, and its comment if it has one.
  public void add(
      Item item,
      int nameOffset,
      @Nullable ParsedComment parsed,
      Resolver resolver,
      Set<String> suppressed,
      List<Subject.Escape> escapes) {
    Map<Reference, Resolution> resolutions = new LinkedHashMap<>();
    ParsedComment linked = parsed == null ? null : link(parsed, resolver, resolutions);
    if (linked != null) {
      comments.put(item.symbol(), linked.comment());
    }
    // Lints cover only what is shown, and a subject holds on to much until they run.
    if (!(item instanceof TypeItem || item instanceof MemberItem) || show.admits(item)) {
      subjects.add(
          new Subject(item, nameOffset, linked, resolutions, resolver, suppressed, escapes));
    }
  }

  /// Adds only the links of a comment that stands inside `item`. They are checked with
  /// `show=private`.
  public void addLinks(Item item, ParsedComment parsed, Resolver resolver, Set<String> suppressed) {
    Map<Reference, Resolution> resolutions = new LinkedHashMap<>();
    ParsedComment linked = link(parsed, resolver, resolutions);
    if (show == Access.PRIVATE) {
      Set<String> unchecked = new HashSet<>(suppressed);
      unchecked.add(Subject.ONLY_LINKS);
      subjects.add(new Subject(item, 0, linked, resolutions, resolver, unchecked, List.of()));
    }
  }

  private ParsedComment link(
      ParsedComment parsed, Resolver resolver, Map<Reference, Resolution> resolutions) {
    ImmutableMap.Builder<Reference, Referent> links = ImmutableMap.builder();
    for (Reference reference : parsed.comment().references()) {
      Resolution resolution = resolver.resolve(reference.text(), reference.form());
      Referent known =
          resolution instanceof Resolution.Found ? null : earlier.links().get(reference.text());
      if (known != null) {
        links.put(reference, known);
        continue;
      }
      resolutions.put(reference, resolution);
      if (resolution instanceof Resolution.Found found) {
        ImmutableList<Target> namesakes =
            reference.form() == Reference.Form.VALUE
                ? ImmutableList.of()
                : ImmutableList.copyOf(found.namesakes());
        Constant constant =
            reference.form() == Reference.Form.VALUE ? found.entity().constant() : null;
        links.put(
            reference,
            new Referent(found.target(), found.label(), found.fragment(), constant, namesakes));
        Range range = reference.range();
        // One in an external snippet has the range of the whole tag, and one from an extension
        // none.
        if (found.entity().kind() != ItemKind.TYPE_PARAMETER
            && range.end() > range.start()
            && text.charAt(range.start()) != '{') {
          mentions.put(range.start(), new Mention(range, meant(found.target(), namesakes)));
        }
      }
    }
    return new ParsedComment(
        parsed
            .comment()
            .withLinks(
                links.buildOrThrow(),
                parsed.comment().javaBlocks().stream()
                    .map(block -> resolver.namesIn(block.text()))
                    .collect(toImmutableList())),
        parsed.markdown(),
        parsed.text(),
        parsed.flaws());
  }

  /// Where a name leads on the source page, which is the same whatever the site shows: to a public
  /// or protected member, if the name fits one.
  private static Target meant(Target target, List<Target> namesakes) {
    return target.docPath() != null
        ? target
        : namesakes.stream().filter(other -> other.docPath() != null).findFirst().orElse(target);
  }

  public ImmutableMap<Symbol, Comment> bySymbol() {
    return ImmutableMap.copyOf(comments);
  }

  public List<Subject> subjects() {
    return subjects;
  }

  /// The span map of a file's code, with the links in these comments added.
  public Listing mentionedIn(Listing code) {
    Listing.Builder spans = new Listing.Builder(code.size() + mentions.size());
    int copied = 0;
    for (Mention mention : mentions.values()) {
      int next = code.firstFrom(mention.range.start() + 1);
      spans.addAll(code, copied, next);
      spans.add(mention.range.start(), mention.range.end(), mention.target, false);
      copied = next;
    }
    spans.addAll(code, copied, code.size());
    return spans.build(code.text());
  }

  /// The links, for the source page, in source order.
  public Collection<Mention> mentions() {
    return mentions.values();
  }
}
