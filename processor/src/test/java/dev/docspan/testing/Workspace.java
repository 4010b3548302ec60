package dev.docspan.testing;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.docspan.internal.cli.Commands;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;

/**
 * A project folder that several runs of javac and DocSpan's commands work in, as in a real build.
 */
public final class Workspace {
  public final Path home;
  public final Path out;
  private String options = "";

  public Workspace(Path home) {
    this.home = home;
    this.out = home.resolve("site");
  }

  @CanIgnoreReturnValue
  public Workspace write(String path, String text) throws IOException {
    Files.createDirectories(home.resolve(path).getParent());
    Files.writeString(home.resolve(path), text);
    return this;
  }

  /** The plugin's options, in which `@/` stands for the project's folder. */
  @CanIgnoreReturnValue
  public Workspace options(String pluginOptions) {
    options = pluginOptions;
    return this;
  }

  /**
   * Runs javac. A word that names a source file or a folder stands for those sources, and any other
   * is an argument of javac, in which `@/` stands for the project's folder.
   */
  public Outcome compile(String classes, String words) throws IOException {
    Project project = new Project(home).javac("-Xlint:-options");
    List<Path> files = new ArrayList<>();
    for (String word : Splitter.on(' ').omitEmptyStrings().split(words)) {
      if (word.endsWith(".java")
          || (!word.contains("@/") && Files.isDirectory(home.resolve(word)))) {
        Folders.files(home.resolve(word)).stream()
            .filter(file -> file.toString().endsWith(".java"))
            .forEach(files::add);
      } else {
        project.javac(expand(word));
      }
    }
    return project.run(files, home.resolve(classes), "out=" + out + " " + expand(options));
  }

  private String expand(String text) {
    return text.replace("@/", home + File.separator);
  }

  /** Runs one of DocSpan's commands in this JVM. */
  public Tools.Result command(String words) {
    StringWriter printed = new StringWriter();
    PrintWriter console = new PrintWriter(printed, true);
    int exitCode =
        Commands.run(
            console,
            console,
            Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(words)
                .map(this::expand)
                .toArray(String[]::new));
    return new Tools.Result(
        exitCode, printed.toString().replace(home + File.separator, "").replace("\r", ""));
  }

  public Tools.Result update(String options) {
    return command("update @/site " + options);
  }

  /** Runs `update`, which must find nothing to say. */
  public void assertUpdates(String options) {
    assertThat(update(options)).isEqualTo(new Tools.Result(0, "Updated site\n"));
  }

  public Pages site() {
    return new Pages(out);
  }

  /** The text of every file under the site's folder, with each section of its store inflated. */
  public String allText() throws IOException {
    StringBuilder all = new StringBuilder();
    for (Path file : Folders.files(out)) {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      String text = new String(bytes.array(), ISO_8859_1);
      all.append(text);
      for (int at = 12; text.startsWith("DSPN") && at < bytes.limit(); at += 4 + bytes.getInt(at)) {
        try (InputStream in =
            new InflaterInputStream(
                new ByteArrayInputStream(bytes.array(), at + 4, bytes.getInt(at)))) {
          all.append(new String(in.readAllBytes(), ISO_8859_1));
        }
      }
    }
    return all.toString();
  }
}
