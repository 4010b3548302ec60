package dev.docspan.internal.javac;

import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.javac.items.ReleasedTypes;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.model.Release;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/// Reads the jars of a baseline, in a compiler of its own that the user's compile sees nothing of.
final class ReleaseReader {
  private static final int CLASS_FILE = 0xcafebabe;
  // A class file's major version is its Java release plus this.
  private static final int MAJOR_OFFSET = 44;
  private static final Pattern TOP_LEVEL_CLASS = Pattern.compile("(?!META-INF/)[^$.-]+\\.class");

  private ReleaseReader() {}

  static Release read(String version, List<Path> jars, int javaRelease) throws IOException {
    if (!Compilers.isAvailable()) {
      throw new IOException("this Java has no compiler");
    }
    SortedSet<String> names = new TreeSet<>();
    for (Path jar : jars) {
      addClasses(jar, names);
    }
    if (names.isEmpty()) {
      throw new IOException("it has no classes; name the binary jar, not that of the sources");
    }
    try (EmptyCompile compile = new EmptyCompile(javaRelease, jars)) {
      return new ReleasedTypes(compile.task(), names).read(version);
    } catch (RuntimeException | AssertionError e) {
      throw new IOException("javac cannot read its classes: " + e, e);
    }
  }

  private static void addClasses(Path jar, Set<String> names) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (TOP_LEVEL_CLASS.matcher(entry.getName()).matches()) {
          try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
            checkHeader(entry.getName(), in);
          }
          names.add(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
        }
      }
    } catch (ZipException | EOFException e) {
      throw new IOException("it is damaged, or is no jar", e);
    }
  }

  private static void checkHeader(String name, DataInputStream in) throws IOException {
    if (in.readInt() != CLASS_FILE) {
      throw new IOException("its " + name + " is damaged");
    }
    int release = (in.readInt() & 0xffff) - MAJOR_OFFSET;
    if (release > Jdk.RUNNING) {
      throw new IOException(
          "it was compiled for Java "
              + release
              + ", which this JDK "
              + Jdk.RUNNING
              + " cannot read");
    }
  }
}
