package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// `param-mismatch`: a `@param` for a parameter that is not there, or a second one for the same.
final class ParamMismatch implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    List<BlockTag> tags = parsed.comment().tags("param");
    Item item = subject.item();
    if (tags.isEmpty() || !(item instanceof MethodItem || item instanceof TypeItem)) {
      return;
    }
    List<String> names = names(item);
    Set<String> seen = new HashSet<>();
    for (BlockTag tag : tags) {
      String name = tag.argument();
      int at = tag.argumentRange().start();
      if (!name.isEmpty() && !names.contains(name)) {
        String what =
            name.startsWith("<")
                ? "type parameter"
                : item.kind() == ItemKind.RECORD ? "component" : "parameter";
        report.add(
            at,
            Report.describe(item) + " has no " + what + " `" + name + "`",
            help(name, names, tags));
      } else if (!name.isEmpty() && !seen.add(name)) {
        report.add(at, "`" + name + "` already has a `@param`", help(name, names, tags));
      }
    }
  }

  private static String help(String name, List<String> names, List<BlockTag> tags) {
    List<String> undocumented =
        names.stream()
            .filter(real -> tags.stream().noneMatch(tag -> tag.argument().equals(real)))
            .toList();
    String meant = misspelled(name, undocumented);
    long claims =
        tags.stream()
            .map(BlockTag::argument)
            .filter(other -> !names.contains(other))
            .filter(other -> Objects.equals(meant, misspelled(other, undocumented)))
            .count();
    // `fix` applies a replacement unseen, so a guess is put as a question.
    if (meant != null && claims == 1 && !names.contains(name)) {
      return meant.equals("<" + name + ">")
          ? Report.replace(name, meant)
          : Report.respell(name, meant, undocumented);
    }
    Optional<String> guess =
        undocumented.stream()
            .filter(real -> real.equals(meant) || real.startsWith("<") == name.startsWith("<"))
            .min(Comparator.comparingInt(real -> Spelling.distance(name, real)));
    if (guess.isPresent()) {
      return "did you mean `" + guess.get() + "`?";
    }
    List<String> alike =
        names.stream()
            .filter(real -> real.startsWith("<") == name.startsWith("<"))
            .map(real -> "`" + real + "`")
            .toList();
    return alike.isEmpty() || names.contains(name)
        ? "remove the tag"
        : "remove the tag; there is only " + String.join(", ", alike);
  }

  private static @Nullable String misspelled(String name, List<String> undocumented) {
    String bracketed = "<" + name + ">";
    return undocumented.contains(bracketed) ? bracketed : Spelling.nearest(name, undocumented);
  }

  /// What the `@param` tags of an item can name.
  static List<String> names(Item item) {
    List<String> names = new ArrayList<>();
    item.typeParameters().forEach(variable -> names.add("<" + variable.name() + ">"));
    item.parameters().forEach(parameter -> names.add(parameter.name()));
    return names;
  }
}
