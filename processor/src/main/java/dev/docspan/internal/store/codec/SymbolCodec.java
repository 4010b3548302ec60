package dev.docspan.internal.store.codec;

import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import org.jspecify.annotations.Nullable;

/// Stores symbols, targets and constants.
public final class SymbolCodec {
  private SymbolCodec() {}

  public static void write(Encoder out, Symbol symbol) {
    if (symbol instanceof TypeSymbol type) {
      out.number(0);
      out.name(type.packageName());
      out.name(type.name());
    } else if (symbol instanceof MemberSymbol member) {
      out.number(member.parameters() == null ? 1 : 2);
      out.name(member.owner().packageName());
      out.name(member.owner().name());
      out.name(member.name());
      if (member.parameters() != null) {
        out.name(member.parameters());
      }
    } else if (symbol instanceof LocalSymbol local) {
      out.number(3);
      out.name(local.name());
      out.number(local.ordinal());
    } else if (symbol instanceof PackageSymbol found) {
      out.number(4);
      out.name(found.name());
    } else {
      out.number(symbol instanceof ModuleSymbol ? 5 : 6);
      out.name(symbol.displayName());
    }
  }

  public static Symbol read(Decoder in) {
    int tag = in.number();
    return switch (tag) {
      case 0 -> new TypeSymbol(in.name(), in.name());
      case 1, 2 ->
          new MemberSymbol(
              new TypeSymbol(in.name(), in.name()), in.name(), tag == 2 ? in.name() : null);
      case 3 -> new LocalSymbol(in.name(), in.number());
      case 4 -> new PackageSymbol(in.name());
      case 5 -> new ModuleSymbol(in.name());
      case 6 -> DocumentSymbol.at(in.name());
      default -> throw Decoder.unknown(tag);
    };
  }

  static void writeTarget(Encoder out, Target target) {
    write(out, target.symbol());
    out.name(target.module());
    String path = target.docPath();
    out.number(path == null ? 0 : 1 + target.newerJdk());
    if (path != null) {
      // In two parts, since a type's members share the page.
      int hash = path.indexOf('#');
      out.name(hash < 0 ? path : path.substring(0, hash));
      out.name(hash < 0 ? "" : path.substring(hash));
    }
  }

  static Target readTarget(Decoder in) {
    Symbol symbol = read(in);
    String module = in.name();
    int docs = in.number();
    return docs == 0
        ? new Target(symbol, module, null)
        : new Target(symbol, module, in.name().concat(in.name()), docs - 1);
  }

  static void writeConstant(Encoder out, @Nullable Constant constant) {
    out.name(constant == null ? "" : constant.value().getClass().getSimpleName());
    if (constant != null) {
      // By UTF-16 unit, as a constant may hold half a surrogate pair; and exact for floating point.
      String text =
          constant.value() instanceof Double number
              ? Double.toHexString(number)
              : constant.value() instanceof Float number
                  ? Float.toHexString(number)
                  : constant.value().toString();
      out.number(text.length());
      for (int i = 0; i < text.length(); i++) {
        out.number(text.charAt(i));
      }
    }
  }

  static @Nullable Constant readConstant(Decoder in) {
    String type = in.name();
    if (type.isEmpty()) {
      return null;
    }
    StringBuilder units = new StringBuilder();
    for (int left = in.number(); left > 0; left--) {
      units.append((char) in.number());
    }
    String text = units.toString();
    return new Constant(
        switch (type) {
          case "Boolean" -> Boolean.valueOf(text);
          case "Character" -> Character.valueOf(text.charAt(0));
          case "Byte" -> Byte.valueOf(text);
          case "Short" -> Short.valueOf(text);
          case "Integer" -> Integer.valueOf(text);
          case "Long" -> Long.valueOf(text);
          case "Float" -> Float.valueOf(text);
          case "Double" -> Double.valueOf(text);
          default -> text;
        });
  }
}
