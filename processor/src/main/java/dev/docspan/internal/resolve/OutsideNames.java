package dev.docspan.internal.resolve;

import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.ItemCodec;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// What a compiler has said about the names outside the project, for one file. Its model keeps
/// this, so that it can be linked again where there is no class path.
final class OutsideNames implements Declarations {
  final Map<TypeSymbol, Declared> types = new TreeMap<>();
  final Map<String, Target> packages = new TreeMap<>();
  final Map<String, List<String>> modules = new TreeMap<>();

  @Override
  public @Nullable Declared type(TypeSymbol symbol, boolean members) {
    return types.get(symbol);
  }

  @Override
  public @Nullable Target packageNamed(String name) {
    return packages.get(name);
  }

  @Override
  public @Nullable List<String> exportsOf(String module) {
    return modules.get(module);
  }

  static OutsideNames of(@Nullable StoredModel model) {
    OutsideNames stored = model == null ? null : model.readOutsideNames(OutsideNames::read);
    return stored != null ? stored : new OutsideNames();
  }

  private static OutsideNames read(Decoder decoder) {
    OutsideNames names = new OutsideNames();
    decoder
        .list(
            in ->
                new Declared(
                    (TypeItem) ItemCodec.read(in),
                    in.name(),
                    ImmutableSet.copyOf(in.list(Decoder::name)),
                    ItemCodec.readImports(in)))
        .forEach(type -> names.types.put(type.item().symbol(), type));
    decoder
        .list(Decoder::target)
        .forEach(target -> names.packages.put(target.packageName(), target));
    decoder
        .list(in -> Map.entry(in.name(), in.list(Decoder::name)))
        .forEach(module -> names.modules.put(module.getKey(), module.getValue()));
    return names;
  }

  /// Null if there are none.
  byte @Nullable [] bytes() {
    if (types.isEmpty() && packages.isEmpty() && modules.isEmpty()) {
      return null;
    }
    Encoder encoder = new Encoder();
    encoder.list(types.values(), OutsideNames::write);
    encoder.list(packages.values(), Encoder::target);
    encoder.list(
        modules.entrySet(),
        (out, module) -> {
          out.name(module.getKey());
          out.list(module.getValue(), Encoder::name);
        });
    return encoder.finish();
  }

  static void write(Encoder out, Declared type) {
    ItemCodec.write(out, type.item());
    out.name(type.module());
    out.list(type.nested(), Encoder::name);
    ItemCodec.writeImports(out, type.imports());
  }
}
