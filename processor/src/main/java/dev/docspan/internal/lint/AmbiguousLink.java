package dev.docspan.internal.lint;

import static java.util.stream.Collectors.joining;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.Disambiguator;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.ItemKind;
import java.util.ArrayList;
import java.util.List;

/// `ambiguous-link`: a short name that items of different kinds share.
final class AmbiguousLink implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    subject
        .resolutions()
        .forEach(
            (reference, resolution) -> {
              if (resolution instanceof Resolution.Found found && !found.rivals().isEmpty()) {
                List<Entity> meanings = new ArrayList<>(found.rivals());
                meanings.add(0, found.entity());
                String text = reference.text();
                report.add(
                    reference.range().start(),
                    "`"
                        + text
                        + "` is both "
                        + meanings.stream()
                            .map(entity -> entity.kind().withArticle())
                            .collect(joining(" and ")),
                    meanings.stream()
                        .map(
                            entity ->
                                "for the "
                                    + entity.kind().noun()
                                    + ", "
                                    + Report.replace(text, spelling(text, entity)))
                        .toList());
              }
            });
  }

  private static String spelling(String text, Entity entity) {
    return entity.kind() == ItemKind.METHOD
        ? text + "()"
        : Disambiguator.of(entity.kind()).prefix() + text;
  }
}
