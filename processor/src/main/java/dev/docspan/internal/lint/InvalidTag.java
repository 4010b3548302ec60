package dev.docspan.internal.lint;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.text.Spelling;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// `invalid-tag`: a tag that is misspelt, misplaced, incomplete or unterminated.
final class InvalidTag implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (Flaw flaw : parsed.flaws()) {
      checkFlaw(flaw, report);
    }
    NearMisses.checkMath(parsed, report);
    NearMisses.checkCallouts(parsed, report);
    Set<String> seen = new HashSet<>();
    for (BlockTag tag : parsed.comment().tags()) {
      int at = tag.range().start();
      String place = misplacement(tag.name(), subject.item());
      if (!TagNames.BLOCK.contains(tag.name())) {
        if (!isExtensions(tag) && !report.isOwnTag(tag.name())) {
          checkSpelling(tag, subject.item(), report);
        }
      } else if (place != null) {
        report.add(
            at,
            "`@" + tag.name() + "` does not belong on " + place,
            "remove the tag, or make its text part of the description");
      } else if (tag.name().equals("throws")
          && subject.resolutions().get(tag.reference()) instanceof Resolution.Found found
          && isNoException(found.entity(), subject)) {
        report.add(
            at,
            Report.describe(found.entity()) + " is not an exception",
            "name a subclass of `Throwable`");
      } else if (!seen.add(tag.name()) && tag.name().equals("return")) {
        report.add(at, "this comment already has a `@return`", "merge the two");
      }
    }
    if (parsed.text().text().contains("{@")) {
      parsed
          .comment()
          .forEachNode(
              node -> {
                if (node instanceof Node.Tag tag) {
                  checkInline(tag, subject.item(), parsed, report);
                }
              });
    }
  }

  /// Whether an extension has made the content of a tag.
  static boolean isExtensions(BlockTag tag) {
    return tag.content().size() == 1
        && tag.content().get(0) instanceof Node.Tag made
        && made.range().equals(tag.range());
  }

  private static boolean isNoException(Entity type, Subject subject) {
    Entity throwable = subject.resolver().scope().topLevelType("java.lang", "Throwable");
    Entity object = subject.resolver().scope().topLevelType("java.lang", "Object");
    // Of a class whose superclass is missing, nothing can be said.
    return throwable != null
        && !type.isSubtypeOf(throwable)
        && (type.kind().isInterface() || type.supertypes().contains(object));
  }

  private static void checkFlaw(Flaw flaw, Report report) {
    int at = flaw.range().start();
    String name = flaw.subject();
    switch (flaw.kind()) {
      case UNKNOWN_INLINE_TAG -> {
        String meant = Spelling.nearest(name, TagNames.INLINE);
        report.add(
            at,
            "there is no inline tag `{@" + name + "}`",
            meant != null
                ? Report.respell(
                    "{@" + name,
                    "{@" + meant,
                    Iterables.transform(TagNames.INLINE, known -> "{@" + known))
                : name.equals("see")
                    ? Report.replace("{@see", "{@link")
                    : TagNames.BLOCK.contains(name)
                        ? "`@" + name + "` is a block tag: start a line with it, without braces"
                        : "it is shown as it is written");
      }
      case UNTERMINATED_TAG ->
          report.add(
              at,
              "`{@" + name + "` is never closed",
              "add `}`; braces inside the tag must be balanced");
      case INCOMPLETE_TAG ->
          report.add(at, "`" + name + "` needs " + flaw.detail(), "add it, or remove the tag");
      case BAD_SNIPPET, BAD_ARGUMENT -> report.add(at, name, flaw.detail());
      default -> {}
    }
  }

  /// A tag of the project's own is no fault, so only a near miss of a standard one is reported.
  private static void checkSpelling(BlockTag tag, Item item, Report report) {
    String name = tag.name();
    Set<String> tags =
        Sets.filter(
            TagNames.BLOCK, known -> item instanceof ModuleItem || !known.matches("uses|provides"));
    String meant = Spelling.nearest(name, tags, name.length() > 7 ? 2 : 1);
    if (TagNames.INLINE.contains(name)) {
      report.add(
          tag.range().start(),
          "`@" + name + "` is an inline tag",
          "put it in braces: `{@" + name + " …}`");
    } else if (meant != null) {
      report.add(
          tag.range().start(),
          "there is no tag `@" + name + "`",
          // That tag changes the class file, and the word may as well be the annotation's name.
          meant.equals("deprecated")
              ? "did you mean `@deprecated`, or `{@code @" + name + "}` as text?"
              // This one would take the item off its page.
              : meant.equals("hidden")
                  ? new Replacement("@" + name, "@hidden").guess()
                  : Report.respell(
                      "@" + name, "@" + meant, Iterables.transform(tags, known -> "@" + known)));
    }
  }

  /// What `item` is, if this block tag has no meaning on it.
  private static @Nullable String misplacement(String tag, Item item) {
    boolean fits =
        switch (tag) {
          case "param" -> item instanceof MethodItem || item instanceof TypeItem;
          case "return" -> item instanceof MethodItem method && method.returnsValue();
          case "throws" -> item instanceof MethodItem || item.kind() == ItemKind.RECORD;
          case "uses", "provides" -> item instanceof ModuleItem;
          default -> true;
        };
    return fits
        ? null
        : item.kind() == ItemKind.METHOD && tag.equals("return")
            ? "a void method"
            : item.kind().withArticle();
  }

  private static void checkInline(Node.Tag tag, Item item, ParsedComment parsed, Report report) {
    int at = tag.range().start();
    switch (tag.kind()) {
      case RETURN -> {
        String place = misplacement("return", item);
        if (place != null) {
          report.add(at, "`{@return}` does not belong on " + place, "write the sentence out");
        } else if (!parsed.text().text().substring(0, parsed.text().indexOf(at)).isBlank()) {
          report.add(
              at,
              "`{@return}` must open the comment",
              "move it to the start, or use the block tag `@return`");
        }
      }
      case INHERIT_DOC -> checkInheritDoc(tag, item, parsed, report);
      case VALUE -> checkValue(tag, item, parsed, report);
      default -> {}
    }
  }

  private static void checkInheritDoc(
      Node.Tag tag, Item item, ParsedComment parsed, Report report) {
    int at = tag.range().start();
    String nothing = "`{@inheritDoc}` has nothing to inherit: ";
    String help = "write the text out, or remove the tag";
    boolean borrows = tag.reference() != null && tag.reference().form() == Reference.Form.LENDER;
    if (!(item instanceof TypeItem)
        && !(item instanceof MemberItem && borrows)
        && !(item instanceof MethodItem method && report.overrides(method))) {
      report.add(at, nothing + Report.describe(item) + " overrides no method", help);
      return;
    }
    String named = tag.reference() == null ? "" : "`" + tag.reference().text() + "`";
    String rename = "name the supertype that has the text, or none";
    for (EmptyInheritance empty : report.emptyInheritances(item, parsed.comment())) {
      if (empty.tag().range().equals(tag.range())) {
        switch (empty.cause()) {
          case NO_SUPERTYPE ->
              report.add(
                  at, "`{@inheritDoc}` names " + named + ", which is no supertype here", rename);
          case NO_METHOD ->
              report.add(
                  at, nothing + Report.describe(item) + " overrides no method of " + named, rename);
          case NO_LENDER -> report.add(at, nothing + named + " has no docs in this site", help);
          case CYCLE ->
              report.add(
                  at,
                  "`{@inheritDoc}` goes round in a circle: " + named + " takes this text from here",
                  "write the text out in one of the comments");
          case NO_TEXT ->
              report.add(
                  at,
                  nothing
                      + (borrows
                          ? named + " has no docs for this"
                          : "no supertype has docs for this"),
                  help);
        }
      }
    }
  }

  private static void checkValue(Node.Tag tag, Item item, ParsedComment parsed, Report report) {
    Referent referent =
        tag.reference() == null ? null : parsed.comment().links().get(tag.reference());
    Constant constant =
        referent != null
            ? referent.constant()
            : tag.reference() == null && item instanceof FieldItem field ? field.constant() : null;
    if (constant == null && tag.reference() == null) {
      report.add(
          tag.range().start(),
          "`{@value}` without a name belongs on a constant",
          "name the constant: `{@value #NAME}`");
    } else if (constant != null && constant.format(tag.argument()) == null) {
      report.add(
          tag.range().start(),
          "`" + tag.argument() + "` is no format for " + constant.literal(),
          "the format follows java.util.Formatter");
    }
  }
}
