package dev.docspan.internal.cli;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.example.JavaParser;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// The `merge` command.
final class Merge implements InputSource, Messages {
  private final Options options;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Map<InputFile, Input> inputs = new TreeMap<>();
  private boolean failed;

  Merge(Options options, PrintWriter out, PrintWriter err) {
    this.options = options;
    this.out = out;
    this.err = err;
  }

  int run(List<Path> sites) throws IOException {
    if (options.out() == null) {
      throw new IOException("`merge` needs `--out DIR`");
    }
    if (options.guides() != null) {
      throw new IOException(
          "`merge` cannot read guides, as their links need a compiler; give `guides=` to one of the compiles, and its store brings them along");
    }

    for (Path site : sites) {
      for (StoredModel model : Store.read(site)) {
        Input other = inputs.put(model.file(), new Input(model, null, List.of()));
        if (other != null
            && model.file().is(InputFile.Kind.JAVA)
            && ((StoredModel) other.model()).header().api() != model.header().api()) {
          note(
              "several sites have a different "
                  + model.file().path()
                  + "; that of "
                  + site
                  + " is used");
        }
      }
    }
    Pipeline.run(this, options, this, new Templates());
    if (!failed) {
      out.println(
          "Merged "
              + inputs.size()
              + (inputs.size() == 1 ? " file into " : " files into ")
              + options.out());
    }
    return failed ? Commands.FINDINGS : Commands.FINE;
  }

  @Override
  public List<Input> read(Consumer<Input> early) {
    return List.copyOf(inputs.values());
  }

  @Override
  public boolean isWholeSite() {
    return true;
  }

  @Override
  public @Nullable JavaParser parser() {
    return null;
  }

  @Override
  public void report(Input input, List<Finding> findings) {
    findings.forEach(
        finding -> err.println(input.model().file().path() + ": warning: " + finding.message()));
  }

  @Override
  public void note(String text) {
    err.println("note: [docspan] " + text);
  }

  @Override
  public void failure(String doing, Throwable cause) {
    failed = true;
    err.println("error: " + Failure.describe(doing, cause).message());
  }
}
