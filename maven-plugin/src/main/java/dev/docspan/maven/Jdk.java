package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.api.Core;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.IOUtil;

/// A JDK, such as the one that compiles a module.
final class Jdk {
  private static final Pattern RELEASE = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d+)");
  private static final Pattern PROPERTIES =
      Pattern.compile("(?s)java\\.home = (\\V+).*java\\.specification\\.version = (?:1\\.)?(\\d+)");

  final Path home;

  /// Such as 8 or 21; 0 if it is not known.
  final int version;

  private Jdk(Path home, int version) {
    this.home = home;
    this.version = version;
  }

  static Jdk running() {
    return new Jdk(
        Paths.get(System.getProperty("java.home")),
        Integer.parseInt(
            System.getProperty("java.specification.version").replaceFirst("^1\\.", "")));
  }

  /// The JDK behind a `javac`, which is a path or a command on the `PATH`.
  ///
  /// @param folder where it is run
  static Jdk of(String javac, Path folder) throws IOException {
    Stream<Path> onPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(String.valueOf(System.getenv("PATH")))
            .map(entry -> Paths.get(entry).resolve(javac));
    Optional<Path> file =
        Stream.concat(Stream.of(folder.resolve(javac)), onPath)
            .flatMap(
                path -> Stream.of("", ".exe", ".cmd", ".bat").map(end -> Paths.get(path + end)))
            .filter(Files::isRegularFile)
            .findFirst();
    if (!file.isPresent()) {
      return new Jdk(Paths.get(javac), 0);
    }
    Path home = file.get().toRealPath().resolve("../..").normalize();
    Path release = home.resolve("release");
    Matcher found =
        RELEASE.matcher(
            Files.isRegularFile(release) ? new String(Files.readAllBytes(release), UTF_8) : "");
    return found.find() ? new Jdk(home, Integer.parseInt(found.group(1))) : ask(file.get(), folder);
  }

  /// Only running a wrapper, such as the shim of a version manager, shows which JDK it starts.
  private static Jdk ask(Path javac, Path folder) throws IOException {
    Process process =
        new ProcessBuilder(javac.toString(), "-J-XshowSettings:properties", "-version")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    try (InputStream output = process.getInputStream()) {
      Matcher found = PROPERTIES.matcher(IOUtil.toString(output, Charset.defaultCharset().name()));
      return found.find()
          ? new Jdk(Paths.get(found.group(1)), Integer.parseInt(found.group(2)))
          : new Jdk(javac, 0);
    }
  }

  /// The JDK on which the core runs outside a compile: Maven's own if that can run it, and else the
  /// newest of the toolchains.
  ///
  /// @param release the Java release that it has to know
  static Optional<Jdk> forCore(MavenSession session, ToolchainManager toolchains, int release)
      throws IOException {
    if (running().version >= Math.max(Core.OLDEST_JDK, release)) {
      return Optional.of(running());
    }
    List<Jdk> all = new ArrayList<>(Collections.singletonList(running()));
    for (Toolchain toolchain : toolchains.getToolchains(session, "jdk", null)) {
      String javac = toolchain.findTool("javac");
      if (javac != null) {
        all.add(of(javac, Paths.get("").toAbsolutePath()));
      }
    }
    return all.stream()
        .filter(jdk -> jdk.version >= Core.OLDEST_JDK)
        .max(Comparator.comparing(jdk -> jdk.version));
  }
}
