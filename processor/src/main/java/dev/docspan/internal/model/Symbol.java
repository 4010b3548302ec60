package dev.docspan.internal.model;

/// A key for something that can be linked to. It comes from names alone, never from a position in
/// another file, so the same declaration has the same key in every compile.
///
/// The records that serve as hash keys spell out `equals` and `hashCode`: the generated ones are
/// linked through method handles, which is slow in the cold JVM that a compile runs in.
public sealed interface Symbol
    permits ModuleSymbol, PackageSymbol, TypeSymbol, MemberSymbol, LocalSymbol, DocumentSymbol {
  /// The name as a message or a title would give it.
  String displayName();
}
