package dev.docspan;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.docspan.internal.javac.Compilation;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.resident.ResidentClasses;
import dev.docspan.internal.store.KeptModels;
import org.jspecify.annotations.Nullable;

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
    boolean resident = PluginArguments.isFromBuildPlugin(args);
    // The resident copy must not look for another.
    Plugin loaded = resident && !ResidentClasses.isResident() ? residentCopy() : null;
    if (loaded != null) {
      loaded.init(task, args);
    } else {
      KeptModels.keep(ResidentClasses.isResident());
      Compilation.attach(task, args);
    }
  }

  private static @Nullable Plugin residentCopy() {
    try {
      ClassLoader loader = ResidentClasses.loader();
      return loader == null
          ? null
          : (Plugin) loader.loadClass(DocSpanPlugin.class.getName()).getConstructor().newInstance();
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      // This javac is not the JDK's own module, or the JDK lacks `java.management`. The compile's
      // classes serve as well, only slower.
      return null;
    }
  }
}
