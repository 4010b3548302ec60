package dev.docspan.internal.page.template;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.docspan.internal.page.View;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// DocSpan's own templates. FreeMarker takes about as long to start as javac does, so it can be
/// started on another thread while javac is still at work.
public final class Templates implements AutoCloseable {
  private static final long SMALL_HEAP = 256 << 20;

  private final Supplier<TemplateSet> builtIn = Suppliers.memoize(() -> new TemplateSet(Map.of()));
  private @Nullable Thread starter;

  /// Starts FreeMarker in the background, unless that has been done, or would take from javac a
  /// core or a part of a small heap.
  public void preload() {
    Runtime runtime = Runtime.getRuntime();
    if (starter == null && runtime.availableProcessors() > 1 && runtime.maxMemory() > SMALL_HEAP) {
      starter = new Thread(this::warmUp, "docspan-templates");
      starter.start();
    }
  }

  private void warmUp() {
    try {
      builtIn.get().warmUp();
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
      // Ignored: rendering the first page fails in the same way, on a thread that can report it.
    }
  }

  public void render(View.Page view, Utf8Buffer page) throws IOException {
    builtIn.get().render(view, page, Path.of(""));
  }

  /// Waits for the background thread.
  @Override
  public void close() {
    if (starter != null) {
      Uninterruptibles.joinUninterruptibly(starter);
    }
  }
}
