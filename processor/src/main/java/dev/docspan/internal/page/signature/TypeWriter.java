package dev.docspan.internal.page.signature;

import com.google.common.collect.Lists;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Expression;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Writes types and annotations as one would in Java, into a [CodeLine].
final class TypeWriter {
  final CodeLine line = new CodeLine();
  private final @Nullable Links links;
  private final TypeNames names;

  /// Without `links` it writes the short form: no links and no annotations.
  TypeWriter(@Nullable Links links, TypeNames names) {
    this.links = links;
    this.names = names;
  }

  void type(TypeRef type) {
    if (type instanceof TypeRef.Array) {
      array(type, false);
    } else if (type instanceof TypeRef.Named named) {
      named(named);
    } else {
      annotations(type.annotations(), " ");
      if (type instanceof TypeRef.Variable variable) {
        line.text(variable.name());
      } else if (type instanceof TypeRef.Primitive primitive) {
        keyword(primitive.name());
      } else if (type instanceof TypeRef.Wildcard wildcard) {
        line.text("?");
        if (wildcard.bound() != null) {
          keyword(wildcard.lower() ? " super " : " extends ");
          type(wildcard.bound());
        }
      }
    }
  }

  private void keyword(String word) {
    if (links == null) {
      line.text(word);
    } else {
      line.keyword(word);
    }
  }

  private void named(TypeRef.Named type) {
    if (type.outer() != null) {
      named(type.outer());
      line.text(".");
    }
    String name = type.outer() != null ? type.symbol().simpleName() : names.of(type.symbol());
    // A type annotation stands before the last part of a name: `Map.@NonNull Entry`.
    int qualifier = type.annotations().isEmpty() || links == null ? 0 : name.lastIndexOf('.') + 1;
    line.text(name.substring(0, qualifier));
    annotations(type.annotations(), " ");
    if (links == null) {
      line.text(name);
    } else {
      line.type(name.substring(qualifier), type.symbol(), links.best(type.target()));
    }
    if (!type.arguments().isEmpty()) {
      line.text("<");
      types(type.arguments(), ", ");
      line.text(">");
    }
  }

  /// Writes an array type: the outermost dimension first, and `...` last.
  private void array(TypeRef type, boolean varargs) {
    type(element(type));
    for (TypeRef level = type; level instanceof TypeRef.Array array; level = array.component()) {
      line.text(array.annotations().isEmpty() || links == null ? "" : " ");
      annotations(array.annotations(), " ");
      line.text(varargs && !(array.component() instanceof TypeRef.Array) ? "..." : "[]");
    }
  }

  static TypeRef element(TypeRef type) {
    return type instanceof TypeRef.Array array ? element(array.component()) : type;
  }

  void types(List<? extends TypeRef> types, String separator) {
    for (int i = 0; i < types.size(); i++) {
      line.text(i == 0 ? "" : separator);
      type(types.get(i));
    }
  }

  void parameter(Parameter parameter, Substitution substitution) {
    annotations(notOn(parameter.type(), parameter.annotations()), " ");
    array(substitution.apply(parameter.type()), parameter.varargs());
    if (links != null && !parameter.name().isEmpty()) {
      line.text(" " + parameter.name());
    }
  }

  void typeParameters(List<TypeParameter> variables, Substitution substitution) {
    for (int i = 0; i < variables.size(); i++) {
      TypeParameter variable = variables.get(i);
      line.text(i == 0 ? "<" : ", ");
      annotations(variable.annotations(), " ");
      line.text(substitution.nameOf(variable.name()));
      if (!variable.bounds().isEmpty() && links != null) {
        keyword(" extends ");
        types(Lists.transform(variable.bounds(), substitution::apply), " & ");
      }
    }
    line.text(variables.isEmpty() ? "" : ">");
  }

  /// The annotations that are not also on `type`. javac puts one that fits both a declaration and
  /// its type on both, but it should be shown once.
  static List<Annotation> notOn(@Nullable TypeRef type, List<Annotation> annotations) {
    if (annotations.isEmpty() || type == null) {
      return annotations;
    }
    List<Annotation> onType = new ArrayList<>();
    for (TypeRef part = element(type);
        part != null;
        part = part instanceof TypeRef.Named named ? named.outer() : null) {
      onType.addAll(part.annotations());
    }
    return annotations.stream()
        .filter(
            annotation ->
                onType.stream().noneMatch(other -> other.symbol().equals(annotation.symbol())))
        .toList();
  }

  void annotations(List<Annotation> annotations, String after) {
    Links linker = links;
    for (int i = 0; linker != null && i < annotations.size(); i++) {
      Annotation annotation = annotations.get(i);
      line.styled(
              annotation.allowsNull() ? "at nullable" : "at",
              () -> {
                line.type(
                    "@" + annotation.symbol().name(),
                    annotation.symbol(),
                    linker.best(annotation.type()));
                expression(annotation.arguments());
              })
          .text(after);
    }
  }

  void expression(Expression expression) {
    for (Expression.Part part : expression.parts()) {
      if (part.target() == null || links == null) {
        line.java(part.text());
      } else if (part.target().symbol() instanceof TypeSymbol type) {
        line.type(part.text(), type, links.best(part.target()));
      } else {
        line.link(part.text(), links.best(part.target()));
      }
    }
  }
}
