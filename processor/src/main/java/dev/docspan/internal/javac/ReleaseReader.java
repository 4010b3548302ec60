package dev.docspan.internal.javac;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.javac.items.ReleasedTypes;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/// Reads the jars of a baseline, in a compiler of its own that the user's compile sees nothing of.
final class ReleaseReader {
  private ReleaseReader() {}

  static Release read(String version, List<Path> jars, int javaRelease) throws IOException {
    if (!Compilers.isAvailable()) {
      throw new IOException("this Java has no compiler");
    }
    ReleaseJars files = new ReleaseJars(jars);
    try (EmptyCompile compile = new EmptyCompile(javaRelease, jars)) {
      ReleasedTypes types = new ReleasedTypes(compile.task(), files.classes);
      ImmutableList<Item> items = types.read();
      return new Release(
          version,
          items,
          types.outside(),
          types.exceptions(),
          ImmutableSet.copyOf(files.unexported),
          files.hiddenOf(items));
    } catch (RuntimeException | AssertionError e) {
      throw new IOException("javac cannot read its classes: " + e, e);
    }
  }
}
