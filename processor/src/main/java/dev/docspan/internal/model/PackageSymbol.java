package dev.docspan.internal.model;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import org.jspecify.annotations.Nullable;

/// A package; the unnamed one has the empty name.
public record PackageSymbol(String name) implements Symbol {
  @Override
  public String displayName() {
    return name.isEmpty() ? "Unnamed package" : name;
  }

  /// The package's folder with a closing slash, or nothing for the unnamed package.
  public static String folder(String name) {
    if (!FileNames.fit(name).equals(name)) {
      return Splitter.on('.')
          .splitToStream(name)
          .map(FileNames::fit)
          .collect(joining("/", "", "/"));
    }
    return name.isEmpty() ? "" : name.replace('.', '/') + "/";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PackageSymbol that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
