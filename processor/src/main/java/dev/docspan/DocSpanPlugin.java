package dev.docspan;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.docspan.internal.javac.Compilation;

/// The javac plugin: `javac -processorpath docspan.jar -Xplugin:DocSpan …`.
///
/// The compile goes on as before, and also leaves a site of item pages and source pages.
public final class DocSpanPlugin implements Plugin {
  /// Called by javac, which finds the plugin as a service.
  public DocSpanPlugin() {}

  @Override
  public String getName() {
    return "DocSpan";
  }

  @Override
  public void init(JavacTask task, String... args) {
    Compilation.attach(task, args);
  }
}
