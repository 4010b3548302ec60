package dev.docspan.internal.model;

import org.jspecify.annotations.Nullable;

/// A top-level or member type.
///
/// @param name the name within the package, such as `Map.Entry`
public record TypeSymbol(String packageName, String name)
    implements Symbol, Comparable<TypeSymbol> {
  public static final TypeSymbol OBJECT = new TypeSymbol("java.lang", "Object");

  public static final TypeSymbol DOCUMENTED = new TypeSymbol("java.lang.annotation", "Documented");

  public String qualifiedName() {
    return packageName.isEmpty() ? name : packageName + "." + name;
  }

  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public @Nullable TypeSymbol enclosing() {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? null : new TypeSymbol(packageName, name.substring(0, dot));
  }

  public TypeSymbol topLevel() {
    int dot = name.indexOf('.');
    return dot < 0 ? this : new TypeSymbol(packageName, name.substring(0, dot));
  }

  /// Where javadoc puts this type's page, below the module's folder.
  public String docPath() {
    return PackageSymbol.folder(packageName) + FileNames.fit(name) + ".html";
  }

  @Override
  public int compareTo(TypeSymbol other) {
    int order = packageName.compareTo(other.packageName);
    return order != 0 ? order : name.compareTo(other.name);
  }

  @Override
  public String displayName() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeSymbol that
        && name.equals(that.name)
        && packageName.equals(that.packageName);
  }

  @Override
  public int hashCode() {
    return packageName.hashCode() * 31 + name.hashCode();
  }
}
