package dev.docspan.internal.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// A symbol as some file refers to it. A model cannot know whether the symbol will be part of the
/// same site, so this also carries what a link to outside docs needs.
///
/// @param module the module that the compiler found it in, or empty
/// @param docPath its page and anchor below a module's folder in any javadoc site; null if it is no
///     public API, and so has none
/// @param newerJdk for JDK API that is newer than the file's `--release`, the JDK that has it; else
///     0
public record Target(Symbol symbol, String module, @Nullable String docPath, int newerJdk) {
  public Target(Symbol symbol, String module, @Nullable String docPath) {
    this(symbol, module, docPath, 0);
  }

  public static Target ofPackage(String name, String module) {
    return new Target(
        new PackageSymbol(name), module, PackageSymbol.folder(name) + "package-summary.html");
  }

  public static Target ofModule(String name) {
    return new Target(new ModuleSymbol(name), name, "module-summary.html");
  }

  /// A class that the compiler could not find. It counts as a public class of the unnamed package,
  /// so pages name it, and have nothing to link it to.
  public static Target missing(String nameAsWritten) {
    TypeSymbol symbol = new TypeSymbol("", nameAsWritten);
    return new Target(symbol, "", symbol.docPath());
  }

  /// Whether this is a [#missing] class, given that the site has no type of its name.
  public boolean mayBeMissing() {
    return symbol instanceof TypeSymbol type && equals(missing(type.name()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target that
        && symbol.equals(that.symbol)
        && module.equals(that.module)
        && Objects.equals(docPath, that.docPath)
        && newerJdk == that.newerJdk;
  }

  @Override
  public int hashCode() {
    return symbol.hashCode();
  }

  /// The type that this is, or is a member of.
  public @Nullable TypeSymbol type() {
    return symbol instanceof MemberSymbol member
        ? member.owner()
        : symbol instanceof TypeSymbol type ? type : null;
  }

  /// The package that decides which outside site documents this; empty for a module or a local.
  public String packageName() {
    TypeSymbol type = type();
    return type != null
        ? type.packageName()
        : symbol instanceof PackageSymbol found ? found.name() : "";
  }
}
