package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/// Tells javac where each module is, when it is given the sources of several.
final class ModuleRoots {
  private ModuleRoots() {}

  /// Does nothing for one module or none.
  static void set(StandardJavaFileManager files, List<Path> sources, Charset encoding)
      throws IOException {
    List<Path> descriptors =
        sources.stream().filter(file -> file.endsWith("module-info.java")).toList();
    if (descriptors.size() < 2) {
      return;
    }
    Map<String, Path> roots = new TreeMap<>();
    for (Path descriptor : descriptors) {
      String name = nameIn(new String(Files.readAllBytes(descriptor), encoding));
      Path root = requireNonNull(descriptor.toAbsolutePath().getParent());
      Path other = roots.put(name, root);
      if (name.isEmpty() || other != null) {
        throw new IOException(
            descriptor
                + (name.isEmpty()
                    ? " declares no module"
                    : " declares the module " + name + ", as one in " + other + " does"));
      }
      files.setLocationForModule(StandardLocation.MODULE_SOURCE_PATH, name, List.of(root));
    }
    for (Path file : sources) {
      if (roots.values().stream().noneMatch(file.toAbsolutePath()::startsWith)) {
        throw new IOException(
            file
                + " lies in the folder of no module-info.java; `build --html off` it apart, and then `merge`");
      }
    }
    // javac wants an output folder for several modules. It only looks there, for their classes.
    files.setLocationFromPaths(
        StandardLocation.CLASS_OUTPUT, List.of(Path.of(System.getProperty("java.home"), "lib")));
  }

  /// The name between `module` and the brace; empty if there is none.
  private static String nameIn(String descriptor) {
    Tokens tokens = JavaLexer.lex(descriptor);
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.is(token, "module")) {
        StringBuilder name = new StringBuilder();
        int at = tokens.next(token);
        for (boolean word = true;
            word ? tokens.is(at, TokenKind.IDENTIFIER) : tokens.is(at, ".");
            word = !word) {
          name.append(tokens.text(at));
          at = tokens.next(at);
        }
        if (tokens.is(at, "{")) {
          return name.toString();
        }
      }
    }
    return "";
  }
}
