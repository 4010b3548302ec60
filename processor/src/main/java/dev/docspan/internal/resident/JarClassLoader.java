package dev.docspan.internal.resident;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/// Loads from one jar, which it has open only while it reads an entry. So the jar can be deleted or
/// replaced between compiles, even on Windows.
///
/// Opening it for each entry is cheap during a compile: javac's loader has the jar open then, and
/// the JDK reads a jar's table of contents once for all who have it open.
public final class JarClassLoader extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Path jar;
  private final ProtectionDomain domain;
  private final @Nullable String version;

  public JarClassLoader(Path jar) throws IOException {
    super("docspan", getPlatformClassLoader());
    this.jar = jar;
    domain = new ProtectionDomain(new CodeSource(jar.toUri().toURL(), (CodeSigner[]) null), null);
    version =
        new Manifest(new ByteArrayInputStream(read("META-INF/MANIFEST.MF")))
            .getMainAttributes()
            .getValue(Attributes.Name.IMPLEMENTATION_VERSION);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      byte[] code = read(name.replace('.', '/') + ".class");
      defineVersion(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
      return defineClass(name, code, 0, code.length, domain);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private synchronized void defineVersion(String packageName) {
    if (getDefinedPackage(packageName) == null) {
      definePackage(packageName, null, null, null, null, version, null, null);
    }
  }

  /// Gives no `jar:` URL, as the JDK would keep the jar open for whoever reads from that.
  @Override
  protected @Nullable URL findResource(String name) {
    try {
      return new URL("docspan", "", -1, "/" + name, new Resource(read(name)));
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    URL url = findResource(name);
    return Collections.enumeration(url == null ? List.of() : List.of(url));
  }

  private byte[] read(String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new FileNotFoundException(name + " is not in " + jar);
      }
      return zip.getInputStream(entry).readAllBytes();
    }
  }

  private static final class Resource extends URLStreamHandler {
    private final byte[] content;

    Resource(byte[] content) {
      this.content = content;
    }

    @Override
    protected URLConnection openConnection(URL url) {
      return new URLConnection(url) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(content);
        }
      };
    }
  }
}
