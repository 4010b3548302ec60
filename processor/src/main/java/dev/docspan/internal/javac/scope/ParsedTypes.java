package dev.docspan.internal.javac.scope;

import com.google.common.base.Splitter;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WildcardTree;
import dev.docspan.internal.javac.spans.HeaderScanner;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.ItemKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Reads the types that a [ParsedEntity] has only as trees.
final class ParsedTypes {
  private ParsedTypes() {}

  static ValueType of(@Nullable Tree tree, FileScope names, @Nullable Entity place) {
    if (tree instanceof ArrayTypeTree array) {
      ValueType component = of(array.getType(), names, place);
      return component.withDimensions(component.dimensions() + 1);
    }
    if (tree instanceof AnnotatedTypeTree annotated) {
      return of(annotated.getUnderlyingType(), names, place);
    }
    if (tree instanceof WildcardTree wildcard) {
      return of(wildcard.getBound(), names, place)
          .asLowerBound(wildcard.getKind() == Tree.Kind.SUPER_WILDCARD);
    }
    if (tree instanceof ParameterizedTypeTree generic) {
      return ValueType.of(
          of(generic.getType(), names, place).entity(),
          generic.getTypeArguments().stream().map(argument -> of(argument, names, place)).toList());
    }
    if (tree == null || tree instanceof PrimitiveTypeTree) {
      return tree == null || tree.toString().equals("void")
          ? ValueType.UNKNOWN
          : ValueType.named(tree.toString());
    }
    Entity type = names.type(Splitter.on('.').splitToList(HeaderScanner.dotted(tree)), place);
    return type != null && type.kind() == ItemKind.TYPE_PARAMETER
        ? ValueType.named(type.name())
        : ValueType.of(type, List.of());
  }
}
