package dev.docspan.internal.lint;

import static java.util.Objects.requireNonNull;

import com.google.common.graph.Traverser;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/// `stale-tag`: a tag for an exception or a service that the declaration does not have.
final class StaleTag implements Check {
  private static final TypeSymbol THROWABLE = new TypeSymbol("java.lang", "Throwable");
  private static final Set<Symbol> UNCHECKED =
      Set.of(new TypeSymbol("java.lang", "RuntimeException"), new TypeSymbol("java.lang", "Error"));

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (BlockTag tag : parsed.comment().tags()) {
      if (!(subject.resolutions().get(tag.reference()) instanceof Resolution.Found found)) {
        continue;
      }
      int at = requireNonNull(tag.reference()).range().start();
      String name = "`" + found.entity().name() + "`";
      if (subject.item() instanceof MethodItem method
          && tag.name().equals("throws")
          && !canThrow(method, found.entity())) {
        report.add(
            at,
            Report.describe(method) + " cannot throw " + name,
            "remove the tag, or add the exception to the `throws` clause");
      } else if (subject.item() instanceof ModuleItem module
          && (tag.name().equals("uses") || tag.name().equals("provides"))
          && module.directives().stream()
              .noneMatch(
                  line ->
                      line.keyword().equals(tag.name())
                          && line.subject().symbol().equals(found.target().symbol()))) {
        report.add(
            at,
            "the module has no `" + tag.name() + "` for " + name,
            "remove the tag, or declare the service");
      }
    }
  }

  private static boolean canThrow(MethodItem method, Entity exception) {
    Set<Symbol> types = new HashSet<>();
    for (Entity type : Traverser.<Entity>forGraph(Entity::supertypes).breadthFirst(exception)) {
      types.add(type.target().symbol());
    }
    // Without `Throwable` above it, it is no exception, or one of its supertypes is missing.
    return !types.contains(THROWABLE)
        || !Collections.disjoint(types, UNCHECKED)
        || method.thrown().stream()
            .anyMatch(
                thrown ->
                    types.contains(
                        thrown instanceof TypeRef.Variable variable
                            ? variable.erasure().symbol()
                            : ((TypeRef.Named) thrown).symbol()));
  }
}
