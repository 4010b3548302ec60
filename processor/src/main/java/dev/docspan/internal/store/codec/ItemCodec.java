package dev.docspan.internal.store.codec;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/// Stores items. Enum values are stored by name, so their order is free to change.
public final class ItemCodec {
  private ItemCodec() {}

  public static void write(Encoder out, Item item) {
    SymbolCodec.write(out, item.symbol());
    writeDeclaration(out, item.declaration());
    if (item instanceof TypeItem type) {
      TypeCodec.writeParameters(out, type);
      TypeCodec.writeAll(out, type.supertypes());
      TypeCodec.writeAll(out, type.permitted());
      out.list(type.nested(), Encoder::target);
      out.list(type.members(), ItemCodec::write);
      out.flag(type.functional());
    } else if (item instanceof MethodItem method) {
      TypeCodec.writeParameters(out, method);
      out.optional(method.returns(), TypeCodec::write);
      out.optional(method.receiver(), TypeCodec::write);
      TypeCodec.writeAll(out, method.thrown());
      out.optional(method.defaultValue(), TypeCodec::writeExpression);
      writeNames(out, method.notable());
    } else if (item instanceof FieldItem field) {
      TypeCodec.write(out, field.type());
      SymbolCodec.writeConstant(out, field.constant());
      out.name(field.arguments());
    } else if (item instanceof ModuleItem module) {
      out.list(module.directives(), ItemCodec::writeDirective);
    } else if (item instanceof DocumentItem document) {
      out.text(document.title());
      out.number(document.order());
    }
  }

  public static Item read(Decoder in) {
    Symbol symbol = SymbolCodec.read(in);
    Declaration declaration = readDeclaration(in);
    if (symbol instanceof TypeSymbol type) {
      return readType(in, type, declaration);
    }
    if (symbol instanceof MemberSymbol member) {
      return member.parameters() == null
          ? new FieldItem(
              member,
              declaration,
              TypeCodec.read(in),
              SymbolCodec.readConstant(in),
              !in.has(EarlierFormats.DECLARATION_DETAILS) ? "" : in.name())
          : readMethod(in, member, declaration);
    }
    if (symbol instanceof ModuleSymbol module) {
      return new ModuleItem(
          module,
          declaration,
          in.list(
              line ->
                  new ModuleItem.Directive(
                      line.name(), line.name(), line.target(), line.list(Decoder::target))));
    }
    return symbol instanceof PackageSymbol name
        ? new PackageItem(name, declaration)
        : new DocumentItem(
            (DocumentSymbol) symbol,
            declaration,
            in.text(),
            !in.has(EarlierFormats.GUIDE_ORDER) ? DocumentItem.UNORDERED : in.number());
  }

  private static TypeItem readType(Decoder in, TypeSymbol symbol, Declaration declaration) {
    ImmutableList<TypeParameter> variables = TypeCodec.readTypeParameters(in);
    ImmutableList<Parameter> components = TypeCodec.readParameters(in);
    Function<Decoder, TypeRef.Named> named = from -> (TypeRef.Named) TypeCodec.read(from);
    return new TypeItem(
        symbol,
        declaration,
        variables,
        in.list(named),
        in.list(named),
        components,
        in.list(Decoder::target),
        in.list(from -> (MemberItem) read(from)),
        in.flag());
  }

  private static MethodItem readMethod(Decoder in, MemberSymbol symbol, Declaration declaration) {
    ImmutableList<TypeParameter> variables = TypeCodec.readTypeParameters(in);
    ImmutableList<Parameter> parameters = TypeCodec.readParameters(in);
    return new MethodItem(
        symbol,
        declaration,
        variables,
        in.optional(TypeCodec::read),
        !in.has(EarlierFormats.DECLARATION_DETAILS) ? null : in.optional(TypeCodec::read),
        parameters,
        TypeCodec.readAll(in),
        in.flag() ? TypeCodec.readExpression(in) : null,
        readNames(in, MethodItem.Notable.class));
  }

  private static void writeDirective(Encoder out, ModuleItem.Directive line) {
    out.name(line.keyword());
    out.name(line.modifiers());
    out.target(line.subject());
    out.list(line.others(), Encoder::target);
  }

  private static void writeDeclaration(Encoder out, Declaration declaration) {
    out.name(declaration.kind().name());
    writeNames(out, declaration.modifiers());
    TypeCodec.writeAnnotations(out, declaration.annotations());
    out.list(declaration.annotationTypes(), SymbolCodec::write);
    out.flag(declaration.deprecation() != null);
    if (declaration.deprecation() != null) {
      out.name(declaration.deprecation().since());
      out.flag(declaration.deprecation().forRemoval());
    }
    out.range(declaration.range());
    out.position(declaration.line());
    out.optional(declaration.impliedBy(), SymbolCodec::write);
  }

  private static Declaration readDeclaration(Decoder in) {
    ItemKind kind = ItemKind.valueOf(in.name());
    ImmutableSet<Modifier> modifiers = readNames(in, Modifier.class);
    ImmutableList<Annotation> annotations = TypeCodec.readAnnotations(in);
    return new Declaration(
        kind,
        modifiers,
        annotations,
        !in.has(EarlierFormats.DECLARATION_DETAILS)
            ? ImmutableList.copyOf(Lists.transform(annotations, Annotation::symbol))
            : in.list(from -> (TypeSymbol) SymbolCodec.read(from)),
        in.flag() ? new Declaration.Deprecation(in.name(), in.flag()) : null,
        in.range(),
        !in.has(EarlierFormats.DECLARATION_DETAILS) ? 0 : in.position(),
        in.flag() ? SymbolCodec.read(in) : null);
  }

  private static void writeNames(Encoder out, Set<? extends Enum<?>> values) {
    out.number(values.size());
    for (Enum<?> value : values) {
      out.name(value.name());
    }
  }

  private static <E extends Enum<E>> ImmutableSet<E> readNames(Decoder in, Class<E> type) {
    EnumSet<E> values = EnumSet.noneOf(type);
    for (int left = in.number(); left > 0; left--) {
      values.add(Enum.valueOf(type, in.name()));
    }
    return Sets.immutableEnumSet(values);
  }

  public static void writeImports(Encoder encoder, List<Import> imports) {
    encoder.list(
        imports,
        (out, imported) -> {
          out.name(imported.kind().name());
          out.text(imported.name());
        });
  }

  public static ImmutableList<Import> readImports(Decoder decoder) {
    return decoder.list(in -> new Import(Import.Kind.valueOf(in.name()), in.text()));
  }
}
