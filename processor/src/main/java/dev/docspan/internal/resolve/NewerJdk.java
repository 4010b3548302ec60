package dev.docspan.internal.resolve;

import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A file's names, with the running JDK's API in place of that of the file's own release.
record NewerJdk(Declarations file, OwnNames own, Declarations jdk) implements Declarations {
  @Override
  public @Nullable Declared type(TypeSymbol symbol, boolean members) {
    Declared newer =
        own.isOfJdk(symbol.packageName()) && !own.hasFilesIn(symbol.packageName())
            ? jdk.type(symbol, members)
            : null;
    return newer != null ? newer : file.type(symbol, members);
  }

  @Override
  public @Nullable Target packageNamed(String name) {
    Target known = file.packageNamed(name);
    return known != null || !own.isOfJdk(name) ? known : jdk.packageNamed(name);
  }

  @Override
  public @Nullable List<String> exportsOf(String module) {
    List<String> known = file.exportsOf(module);
    return known != null ? known : jdk.exportsOf(module);
  }

  @Override
  public void noteMembers(TypeSymbol owner, String name, boolean values) {
    file.noteMembers(owner, name, values);
  }
}
