package dev.docspan.testing;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.source.util.JavacTask;
import dev.docspan.DocSpanPlugin;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A folder of sources, and the real javac to compile it with. */
public final class Project {
  public static final Path ROOT =
      Path.of(System.getProperty("docspan.root", "..")).toAbsolutePath().normalize();

  /** The packaged jar; null in the unit tests, which run before there is one. */
  public static final String JAR = System.getProperty("docspan.jar");

  public final Path home;
  public final Path sources;
  public final Path classes;
  public final Path out;
  private final List<String> javacOptions = new ArrayList<>();
  private String options = "";
  private Charset encoding = UTF_8;

  public Project(Path home) {
    this.home = home;
    this.sources = home.resolve("src");
    this.classes = home.resolve("classes");
    this.out = home.resolve("site");
  }

  @CanIgnoreReturnValue
  public Project write(String name, String text) throws IOException {
    Path file = sources.resolve(name).normalize();
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return this;
  }

  @CanIgnoreReturnValue
  public Project options(String pluginOptions) {
    options = pluginOptions;
    return this;
  }

  @CanIgnoreReturnValue
  public Project javac(String... more) {
    javacOptions.addAll(List.of(more));
    return this;
  }

  @CanIgnoreReturnValue
  public Project encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  public List<Path> javaFiles() throws IOException {
    return Folders.files(sources).stream()
        .filter(
            file -> file.toString().endsWith(".java") && !file.toString().contains("snippet-files"))
        .toList();
  }

  public Outcome compile() throws IOException {
    return compile(javaFiles());
  }

  public Outcome compile(String... names) throws IOException {
    return compile(Stream.of(names).map(sources::resolve).toList());
  }

  public Outcome compile(List<Path> files) throws IOException {
    return run(files, classes, "out=" + out + " " + options);
  }

  /** The same compile without DocSpan, into another folder. */
  public Outcome compilePlain(List<Path> files, Path into) throws IOException {
    return run(files, into, null);
  }

  public Outcome run(List<Path> files, Path into, String plugin) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<Message> messages = new ArrayList<>();
    // Like javac's own console, this formats each message at once, by which DocSpan sees that it is
    // shown.
    DiagnosticListener<JavaFileObject> diagnostics =
        diagnostic -> messages.add(Message.of(diagnostic));
    List<String> all =
        new ArrayList<>(
            List.of(
                "-d",
                Files.createDirectories(into).toString(),
                "-classpath",
                into.toString(),
                "-Xmaxwarns",
                "9999"));
    all.addAll(javacOptions);
    if (plugin != null && JAR != null) {
      all.addAll(List.of("-processorpath", JAR, "-Xplugin:DocSpan " + plugin));
    }
    StringWriter console = new StringWriter();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, encoding)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  console,
                  manager,
                  diagnostics,
                  all,
                  null,
                  manager.getJavaFileObjectsFromPaths(files));
      if (plugin != null && JAR == null) {
        new DocSpanPlugin().init(task, plugin.strip().split("\\s+", -1));
      }
      boolean succeeded = task.call();
      assertThat(console.toString()).doesNotContain("Exception");
      return new Outcome(succeeded, messages);
    }
  }

  public Pages site() {
    return new Pages(out);
  }
}
