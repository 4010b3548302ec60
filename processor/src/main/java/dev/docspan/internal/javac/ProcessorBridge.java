package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.util.JavacTask;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.OptionException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/// The annotation processor's way into a compile, and to its class path and class output.
public final class ProcessorBridge implements ClassOutput {
  private final Filer filer;
  private @Nullable Compilation compilation;

  /// Makes the compile that `environment` belongs to write a site, if it is javac's.
  public ProcessorBridge(ProcessingEnvironment environment) {
    ProcessingEnvironment javacs = unwrap(environment, 4);
    this.filer = requireNonNullElse(javacs, environment).getFiler();
    if (javacs == null) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.NOTE,
              "[docspan] this compiler gives processors no access to its trees, so no site is written; use javac with -Xplugin:DocSpan");
      return;
    }
    try {
      compilation =
          Compilation.forProcessor(
              JavacTask.instance(javacs), new HashMap<>(environment.getOptions()), this);
    } catch (OptionException e) {
      environment.getMessager().printMessage(Diagnostic.Kind.ERROR, "[docspan] " + e.text());
    }
  }

  /// Says that the last round is over, and no processor has raised an error.
  public void endedWell() {
    if (compilation != null) {
      compilation.processedWell();
    }
  }

  /// javac's own environment. Gradle and IntelliJ hand out a wrapper that has it in a field.
  private static @Nullable ProcessingEnvironment unwrap(Object candidate, int depth) {
    try {
      if (candidate instanceof ProcessingEnvironment environment
          && JavacTask.instance(environment) != null) {
        return environment;
      }
    } catch (IllegalArgumentException | LinkageError notJavacs) {
      // Look inside it.
    }
    Object holder =
        Proxy.isProxyClass(candidate.getClass())
            ? Proxy.getInvocationHandler(candidate)
            : candidate;
    for (Class<?> type = holder.getClass();
        type != null && depth > 0;
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Object inner = valueOf(field, holder);
        ProcessingEnvironment found =
            inner instanceof ProcessingEnvironment ? unwrap(inner, depth - 1) : null;
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable Object valueOf(Field field, Object holder) {
    try {
      return field.trySetAccessible() ? field.get(holder) : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  @Override
  public byte @Nullable [] read(Target type, String resource) throws IOException {
    TypeSymbol symbol = requireNonNull(type.type());
    String classFile =
        PackageSymbol.folder(symbol.packageName()) + symbol.name().replace('.', '$') + ".class";
    // In a jar, the Filer sees no folder that could not be a package, such as META-INF. So it is
    // asked only where the class is.
    URI found =
        type.module().isEmpty()
            ? null
            : locate(StandardLocation.MODULE_PATH, type.module() + "/", classFile);
    found = found != null ? found : locate(StandardLocation.CLASS_PATH, "", classFile);
    String place = String.valueOf(found);
    if (place.startsWith("jar:file:") && place.contains("!/")) {
      try (ZipFile jar =
          new ZipFile(
              Path.of(URI.create(place.substring("jar:".length(), place.indexOf("!/"))))
                  .toFile())) {
        ZipEntry entry = jar.getEntry(resource);
        return entry == null ? null : jar.getInputStream(entry).readAllBytes();
      }
    }
    Path file =
        found != null && place.startsWith("file:")
            ? Path.of(found)
                .resolve("../".repeat(Path.of(classFile).getNameCount()) + resource)
                .normalize()
            : null;
    return file != null && Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
  }

  private @Nullable URI locate(StandardLocation location, String module, String name) {
    try {
      return filer.getResource(location, module, name).toUri();
    } catch (IOException | RuntimeException absent) {
      // How javac says that a module is not on the module path differs between JDKs.
      return null;
    }
  }

  @Override
  public void write(String module, String resource, byte[] content) throws IOException {
    FileObject file;
    try {
      file =
          filer.createResource(
              StandardLocation.CLASS_OUTPUT, module.isEmpty() ? "" : module + "/", resource);
    } catch (FilerException oneModule) {
      // A module may be named only where several are compiled, which a processor cannot ask.
      file = filer.createResource(StandardLocation.CLASS_OUTPUT, "", resource);
    }
    try (OutputStream out = file.openOutputStream()) {
      out.write(content);
    }
  }
}
