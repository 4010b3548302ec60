package dev.docspan.benchmark;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/// Compiles with DocSpan, whose jar is on the class path, and prints for how many seconds DocSpan
/// had javac's thread: in all, and before it began to write pages, which more cores would share.
///
/// The arguments are the site's folder, the folder of the sources, and javac's options.
public final class HeldThread {
  private long since;
  private long held;

  private HeldThread() {}

  /// Runs the compile.
  public static void main(String[] args) throws IOException {
    Path site = Path.of(args[0]);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  Writer.nullWriter(),
                  files,
                  null,
                  List.of(args).subList(2, args.length),
                  null,
                  files.getJavaFileObjectsFromPaths(new Library(Path.of(args[1])).sources()));
      HeldThread clock = new HeldThread();
      // javac calls its listeners in the order in which they were added.
      task.addTaskListener(onEachEvent(clock::start));
      clock.start();
      ServiceLoader.load(Plugin.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(plugin -> plugin.getName().equals("DocSpan"))
          .forEach(plugin -> plugin.init(task, "out=" + site));
      clock.stop();
      task.addTaskListener(onEachEvent(clock::stop));
      if (!task.call()) {
        throw new IOException("the compile failed");
      }
      // The options are stored just before the first page is written.
      long pages =
          System.currentTimeMillis()
              - Files.getLastModifiedTime(site.resolve(".docspan/options")).toMillis();
      System.out.println(clock.held / 1e9);
      System.out.println(clock.held / 1e9 - pages / 1e3);
    }
  }

  private void start() {
    since = System.nanoTime();
  }

  private void stop() {
    held += System.nanoTime() - since;
  }

  private static TaskListener onEachEvent(Runnable action) {
    return new TaskListener() {
      @Override
      public void started(TaskEvent event) {
        action.run();
      }

      @Override
      public void finished(TaskEvent event) {
        action.run();
      }
    };
  }
}
