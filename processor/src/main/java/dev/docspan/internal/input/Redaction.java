package dev.docspan.internal.input;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.docspan.internal.example.Example;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.UsedNames;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/// For `source=off`: takes out of a model all that no item page could show.
public final class Redaction {
  private Redaction() {}

  /// What another project can inherit from a file.
  public static FileModel api(FileModel model) {
    FileModel shown = of(model, Access.PROTECTED);
    return CompiledModel.withoutCode(
        shown.file(), shown.items(), ImmutableList.of(), shown.comments(), null);
  }

  public static FileModel of(FileModel model, Access show) {
    ImmutableList.Builder<Item> items = ImmutableList.builder();
    Set<Symbol> kept = new HashSet<>();
    for (Item item : model.items()) {
      if (item instanceof TypeItem type) {
        // A hidden type's public members stay: a subtype's page may show them.
        Set<Symbol> accessed =
            type.members().stream()
                .filter(show::admits)
                .map(member -> member.declaration().impliedBy())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        // A field stays too if a generated accessor shows its comment.
        TypeItem redacted =
            type.withMembers(
                type.members().stream()
                    .filter(
                        member ->
                            show.admits(member)
                                || (accessed.contains(member.symbol())
                                    && ((FieldItem) member).constant() == null))
                    .collect(toImmutableList()));
        items.add(redacted);
        redacted.members().forEach(member -> kept.add(member.symbol()));
      } else {
        items.add(item);
      }
      if (!(item instanceof TypeItem) || show.admits(item)) {
        kept.add(item.symbol());
      }
    }
    ImmutableMap<Symbol, Comment> comments =
        ImmutableMap.copyOf(Maps.filterKeys(model.comments(), kept::contains));
    boolean hasExamples =
        comments.values().stream().anyMatch(comment -> !Example.in(comment, true).isEmpty());
    return new CompiledModel(
        model.file(),
        items.build(),
        hasExamples ? model.imports() : ImmutableList.of(),
        comments,
        model.outsideTypes(),
        model.mentionedTypes(),
        model.isTest(),
        model.release(),
        UsedNames.of(null),
        null,
        model.attachment(),
        CompiledModel.hiddenIn(comments));
  }
}
