package dev.docspan.internal.store.codec;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Expression;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import java.util.List;

/// Stores the parts of signatures.
final class TypeCodec {
  private TypeCodec() {}

  static void write(Encoder out, TypeRef type) {
    writeAnnotations(out, type.annotations());
    if (type instanceof TypeRef.Named named) {
      out.number(0);
      out.target(named.target());
      out.list(named.arguments(), TypeCodec::write);
      out.optional(named.outer(), TypeCodec::write);
    } else if (type instanceof TypeRef.Primitive primitive) {
      out.number(1);
      out.name(primitive.name());
    } else if (type instanceof TypeRef.Array array) {
      out.number(2);
      write(out, array.component());
    } else if (type instanceof TypeRef.Variable variable) {
      out.number(3);
      out.name(variable.name());
      out.target(variable.erasure());
    } else if (type instanceof TypeRef.Wildcard wildcard) {
      out.number(4);
      out.optional(wildcard.bound(), TypeCodec::write);
      out.flag(wildcard.lower());
    }
  }

  static TypeRef read(Decoder in) {
    ImmutableList<Annotation> annotations = readAnnotations(in);
    int tag = in.number();
    return switch (tag) {
      case 0 ->
          new TypeRef.Named(
              annotations, in.target(), readAll(in), (TypeRef.Named) in.optional(TypeCodec::read));
      case 1 -> new TypeRef.Primitive(annotations, in.name());
      case 2 -> new TypeRef.Array(annotations, read(in));
      case 3 -> new TypeRef.Variable(annotations, in.name(), in.target());
      case 4 -> new TypeRef.Wildcard(annotations, in.optional(TypeCodec::read), in.flag());
      default -> throw Decoder.unknown(tag);
    };
  }

  static void writeAll(Encoder out, List<? extends TypeRef> types) {
    out.list(types, TypeCodec::write);
  }

  static ImmutableList<TypeRef> readAll(Decoder in) {
    return in.list(TypeCodec::read);
  }

  static void writeAnnotations(Encoder encoder, List<Annotation> annotations) {
    encoder.list(
        annotations,
        (out, annotation) -> {
          out.target(annotation.type());
          writeExpression(out, annotation.arguments());
        });
  }

  static ImmutableList<Annotation> readAnnotations(Decoder decoder) {
    return decoder.list(in -> new Annotation(in.target(), readExpression(in)));
  }

  static void writeExpression(Encoder encoder, Expression expression) {
    encoder.list(
        expression.parts(),
        (out, part) -> {
          out.name(part.text());
          out.optional(part.target(), Encoder::target);
        });
  }

  static Expression readExpression(Decoder decoder) {
    return new Expression(
        decoder.list(in -> new Expression.Part(in.name(), in.optional(Decoder::target))));
  }

  /// Stores an item's type parameters and its parameters or components.
  static void writeParameters(Encoder encoder, Item item) {
    encoder.list(
        item.typeParameters(),
        (out, variable) -> {
          writeAnnotations(out, variable.annotations());
          out.name(variable.name());
          writeAll(out, variable.bounds());
        });
    encoder.list(
        item.parameters(),
        (out, parameter) -> {
          writeAnnotations(out, parameter.annotations());
          write(out, parameter.type());
          out.name(parameter.name());
          out.flag(parameter.varargs());
        });
  }

  static ImmutableList<TypeParameter> readTypeParameters(Decoder decoder) {
    return decoder.list(in -> new TypeParameter(readAnnotations(in), in.name(), readAll(in)));
  }

  static ImmutableList<Parameter> readParameters(Decoder decoder) {
    return decoder.list(in -> new Parameter(readAnnotations(in), read(in), in.name(), in.flag()));
  }
}
