package dev.docspan.internal.link;

import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.text.JavaLexer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A parameter's type without its type arguments.
///
/// @param name a primitive's keyword, or a class's or a type variable's simple name
/// @param entity the class or type variable; null for a primitive, or a name that is not in scope
public record ParameterType(String name, @Nullable Entity entity, int dimensions) {
  private static final List<String> WIDENING =
      List.of("byte", "short", "int", "long", "float", "double");

  /// The class that this erases to; null for a primitive or an unknown name.
  public @Nullable Entity erasure() {
    if (entity == null) {
      return null;
    }
    return entity.searchOrder().stream()
        .filter(type -> type.kind().isType())
        .findFirst()
        .orElse(null);
  }

  /// The erased type as a reference would write it, by its simple or its qualified name.
  public String spelled(boolean qualified) {
    Entity erasure = erasure();
    String base =
        erasure == null
            ? name
            : qualified ? ((TypeSymbol) erasure.target().symbol()).qualifiedName() : erasure.name();
    return base + "[]".repeat(dimensions);
  }

  /// Whether this, as written in a reference, is the `declared` type. A name that is not imported
  /// matches by its spelling.
  boolean isSameAs(ParameterType declared) {
    if (dimensions != declared.dimensions) {
      return false;
    }
    Entity erasure = declared.erasure();
    if (entity == null || (isVariable() && declared.isVariable() && name.equals(declared.name))) {
      return name.equals(declared.name) || (erasure != null && name.equals(erasure.name()));
    }
    return erasure != null && erasure.equals(erasure());
  }

  /// Whether this is a subtype of the `declared` type, which javadoc accepts as a second choice.
  boolean fits(ParameterType declared) {
    if (isSameAs(declared)) {
      return true;
    }
    if (declared.entity == null) {
      int from = WIDENING.indexOf(name.equals("char") ? "short" : name);
      return dimensions + declared.dimensions == 0
          && from >= 0
          && WIDENING.indexOf(declared.name) > from;
    }
    if (dimensions > declared.dimensions) {
      return declared.entity.target().symbol().equals(TypeSymbol.OBJECT) && !declared.isVariable();
    }
    return dimensions == declared.dimensions
        && entity != null
        && !declared.isVariable()
        && entity.isSubtypeOf(declared.entity);
  }

  boolean isUnknown() {
    return entity == null && !JavaLexer.isKeyword(name);
  }

  private boolean isVariable() {
    return entity != null && entity.kind() == ItemKind.TYPE_PARAMETER;
  }
}
