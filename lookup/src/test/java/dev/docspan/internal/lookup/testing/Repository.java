package dev.docspan.internal.lookup.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A Maven repository in a folder. */
public final class Repository {
  public final Path folder;

  Repository(Path folder) {
    this.folder = folder;
  }

  /** A file of a release, such as `-sources.jar`. */
  public Path file(String coordinates, String ending) {
    String[] parts = coordinates.split(":", -1);
    return folder.resolve(
        String.join(
            "/",
            parts[0].replace('.', '/'),
            parts[1],
            parts[2],
            parts[1] + "-" + parts[2] + ending));
  }

  public Release release(String coordinates) {
    return new Release(coordinates);
  }

  /** Publishes a real library, which the build of the tests has downloaded. */
  public void copy(String coordinates) throws IOException {
    release(coordinates).writePom();
    for (String ending : List.of(".jar", "-sources.jar")) {
      Path file = file(coordinates, ending);
      Files.copy(Path.of("target/libraries").resolve(file.getFileName()), file);
    }
  }

  /** A dependency as a POM has it. */
  public static String dependency(String coordinates, String more) {
    return "<dependency>" + ids(coordinates) + more + "</dependency>";
  }

  public static String ids(String coordinates) {
    return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
        .formatted((Object[]) coordinates.split(":", -1));
  }

  /** One release that is being put together. Its maps may be changed before it is published. */
  public final class Release {
    public final Map<String, byte[]> classes = new TreeMap<>();
    public final Map<String, byte[]> sources = new TreeMap<>();
    private final String coordinates;
    private final StringBuilder dependencies = new StringBuilder();
    private final List<String> classPath = new ArrayList<>();
    private final List<String> options = new ArrayList<>(List.of("-proc:none"));

    private Release(String coordinates) {
      this.coordinates = coordinates;
    }

    public Release needs(String other, String more) {
      dependencies.append(dependency(other, more));
      classPath.add(file(other, ".jar").toString());
      return this;
    }

    /** Compiles with a jar that the repository does not have. */
    public Release against(Path jar, String... javacOptions) {
      classPath.add(jar.toString());
      if (javacOptions.length > 0) {
        options.clear();
        options.addAll(List.of(javacOptions));
      }
      return this;
    }

    /** Compiles files, each of which is named for its package and its first type. */
    public Release compile(String... files) throws IOException, InterruptedException {
      Path work = Files.createTempDirectory(Files.createDirectories(folder), "work");
      List<String> arguments = new ArrayList<>(options);
      arguments.addAll(
          List.of("-g", "-encoding", "UTF-8", "-d", work.resolve("classes").toString()));
      arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
      for (String text : files) {
        Matcher name =
            Pattern.compile(
                    "(?ms)^package ([\\w.]+);(?:.*?^[\\w @()]*?(?:class|interface|enum|record) ([\\w$]+))?")
                .matcher(text);
        assertThat(name.find()).isTrue();
        String path =
            name.group(1).replace('.', '/')
                + "/"
                + requireNonNullElse(name.group(2), "package-info")
                + ".java";
        sources.put(path, text.getBytes(UTF_8));
        Files.createDirectories(work.resolve(path).getParent());
        arguments.add(Files.writeString(work.resolve(path), text).toString());
      }
      javac(arguments);
      try (Stream<Path> made = Files.walk(work.resolve("classes"))) {
        for (Path file : made.filter(Files::isRegularFile).toList()) {
          classes.put(
              work.resolve("classes").relativize(file).toString().replace('\\', '/'),
              Files.readAllBytes(file));
        }
      }
      return this;
    }

    /** A processor such as Lombok needs a javac of its own. */
    private void javac(List<String> arguments) throws IOException, InterruptedException {
      if (options.contains("-proc:none")) {
        assertThat(
                ToolProvider.getSystemJavaCompiler()
                    .run(null, null, null, arguments.toArray(String[]::new)))
            .isEqualTo(0);
      } else {
        arguments.addAll(
            0,
            List.of(System.getProperty("java.home") + "/bin/javac", "-J-XX:TieredStopAtLevel=1"));
        Process javac = new ProcessBuilder(arguments).redirectErrorStream(true).start();
        String output = new String(javac.getInputStream().readAllBytes(), UTF_8);
        assertWithMessage("%s", output).that(javac.waitFor()).isEqualTo(0);
      }
    }

    /** Without sources, it gets no sources jar. Returns its jar. */
    public Path publish() throws IOException {
      writePom();
      if (!sources.isEmpty()) {
        zip(file(coordinates, "-sources.jar"), sources);
      }
      return zip(file(coordinates, ".jar"), classes);
    }

    private void writePom() throws IOException {
      Path pom = file(coordinates, ".pom");
      Files.createDirectories(pom.getParent());
      Files.writeString(
          pom,
          "<project><modelVersion>4.0.0</modelVersion>"
              + ids(coordinates)
              + "<dependencies>"
              + dependencies
              + "</dependencies></project>");
      Path versions = pom.getParent().getParent();
      Files.writeString(
          versions.resolve("maven-metadata.xml"),
          Stream.of(versions.toFile().listFiles(File::isDirectory))
              .map(version -> "<version>" + version.getName() + "</version>")
              .collect(
                  joining(
                      "",
                      "<metadata><versioning><versions>",
                      "</versions></versioning></metadata>")));
    }

    private static Path zip(Path jar, Map<String, byte[]> files) throws IOException {
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          out.putNextEntry(new ZipEntry(file.getKey()));
          out.write(file.getValue());
        }
      }
      return jar;
    }
  }
}
