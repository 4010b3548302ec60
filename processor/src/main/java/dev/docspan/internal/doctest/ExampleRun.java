package dev.docspan.internal.doctest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.example.ExampleWrapper;
import dev.docspan.internal.example.Program;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/// One run of one example, inside the [Worker]. The first event that stops it is its result.
final class ExampleRun extends ThreadGroup {
  // How long the example's other threads may run on after its main thread has ended.
  private static final long LINGER_MILLIS = 2000;
  private static final int MAX_CAUSES = 5;

  private final long limitMillis;
  private final BlockingQueue<RunResult> stops = new LinkedBlockingQueue<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private volatile boolean spoilt;

  ExampleRun(long limitMillis) {
    super("example");
    this.limitMillis = limitMillis;
  }

  RunResult run(ClassLoader loader, List<Program.Entry> entries) {
    JvmState before = new JvmState();
    System.setOut(new PrintStream(new Capture(out), true, UTF_8));
    System.setErr(new PrintStream(new Capture(err), true, UTF_8));
    System.setIn(new NoInput());
    // Virtual threads, and those of the JDK's pools, are not of this group.
    Thread.setDefaultUncaughtExceptionHandler(this);
    Thread main = new Thread(this, () -> call(loader, entries), "main");
    main.setContextClassLoader(loader);
    main.start();
    RunResult stop;
    try {
      stop = await(main);
    } catch (InterruptedException e) {
      stop = RunResult.of(RunResult.Kind.NOT_STARTED, "it interrupted the thread that runs it");
    }
    boolean ended = stop.kind() == RunResult.Kind.RETURNED || stop.kind() == RunResult.Kind.THREW;
    boolean reusable = ended && !spoilt && before.restore();
    return new RunResult(
        stop.kind(),
        stop.detail(),
        stop.types(),
        stop.trace().stream().map(ExampleRun::withoutModule).toList(),
        out.toString(UTF_8),
        err.toString(UTF_8),
        reusable);
  }

  private static StackTraceElement withoutModule(StackTraceElement frame) {
    return new StackTraceElement(
        frame.getClassName(),
        frame.getMethodName(),
        requireNonNullElse(frame.getFileName(), "Unknown Source"),
        frame.getLineNumber());
  }

  private RunResult await(Thread main) throws InterruptedException {
    RunResult stop = stops.poll(limitMillis, TimeUnit.MILLISECONDS);
    if (stop == null) {
      return RunResult.of(RunResult.Kind.TIMED_OUT, "", List.of(main.getStackTrace()));
    }
    if (stop.kind() != RunResult.Kind.RETURNED && stop.kind() != RunResult.Kind.THREW) {
      return stop;
    }
    main.join();
    long end =
        System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(Math.min(limitMillis, LINGER_MILLIS));
    // Wait for the example's non-daemon threads, as a JVM would before it exits.
    for (Thread left = running();
        left != null && stop.kind() == RunResult.Kind.RETURNED && stops.isEmpty();
        left = running()) {
      if (System.nanoTime() - end > 0) {
        return RunResult.of(
            RunResult.Kind.LEFT_THREAD, left.getName(), List.of(left.getStackTrace()));
      }
      left.join(10);
    }
    return requireNonNullElse(stop.kind() == RunResult.Kind.RETURNED ? stops.poll() : null, stop);
  }

  private @Nullable Thread running() {
    Thread[] threads = new Thread[activeCount() + 8];
    return Arrays.stream(threads, 0, enumerate(threads))
        .filter(thread -> !thread.isDaemon())
        .findFirst()
        .orElse(null);
  }

  private void call(ClassLoader loader, List<Program.Entry> entries) {
    try {
      Map<Class<?>, Object> instances = new HashMap<>();
      for (Program.Entry entry : entries) {
        invoke(Class.forName(entry.className(), true, loader), entry.method(), instances);
      }
      stop(RunResult.Kind.RETURNED, "", List.of());
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      threw(RunResult.Kind.THREW, requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException e) {
      stop(RunResult.Kind.NOT_STARTED, e.toString(), List.of());
    } catch (Error e) {
      threw(RunResult.Kind.THREW, e);
    }
  }

  private static void invoke(Class<?> type, String name, Map<Class<?>, Object> instances)
      throws ReflectiveOperationException {
    Method method =
        Arrays.stream(type.getDeclaredMethods())
            .filter(
                found ->
                    found.getName().equals(name)
                        && (found.getParameterCount() == 0
                            || Arrays.asList(found.getParameterTypes())
                                .equals(List.of(String[].class))))
            .max(Comparator.comparingInt(Method::getParameterCount))
            .orElseThrow(() -> new NoSuchMethodException(name + "(String[])"));
    if (!java.lang.reflect.Modifier.isStatic(method.getModifiers())
        && !instances.containsKey(type)) {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      instances.put(type, constructor.newInstance());
    }
    method.setAccessible(true);
    method.invoke(
        instances.get(type),
        method.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    threw(RunResult.Kind.THREAD_THREW, thrown);
  }

  private void threw(RunResult.Kind kind, Throwable thrown) {
    spoilt = spoilt || thrown instanceof VirtualMachineError;
    List<String> types = new ArrayList<>();
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      types.add(type.getName());
    }
    StringBuilder detail = new StringBuilder(describe(thrown));
    List<StackTraceElement> trace = List.of(thrown.getStackTrace());
    Throwable cause = thrown.getCause();
    for (int i = 0; cause != null && i < MAX_CAUSES; i++, cause = cause.getCause()) {
      detail.append("\ncaused by ").append(describe(cause));
      // Prefer the cause's trace: a future or a stream only passed the exception on.
      if (Arrays.stream(cause.getStackTrace())
          .anyMatch(
              frame -> String.valueOf(frame.getFileName()).startsWith(ExampleWrapper.CLASS))) {
        trace = List.of(cause.getStackTrace());
      }
    }
    stops.add(new RunResult(kind, detail.toString(), types, trace, "", "", false));
  }

  private static String describe(Throwable thrown) {
    try {
      String text = thrown.toString();
      return text.substring(0, Math.min(text.length(), 4000));
    } catch (RuntimeException e) {
      return thrown.getClass().getName();
    }
  }

  /// Called from the shutdown hook. It blocks the hook until the runner ends this JVM.
  void exiting() {
    List<StackTraceElement> caller =
        Thread.getAllStackTraces().values().stream()
            .map(List::of)
            .filter(
                trace ->
                    trace.stream()
                        .anyMatch(
                            frame ->
                                frame.getClassName().equals("java.lang.Runtime")
                                    && frame.getMethodName().equals("exit")))
            .findFirst()
            .orElse(null);
    if (caller != null) {
      stop(
          RunResult.Kind.EXITED,
          " with System.exit",
          caller.stream()
              .dropWhile(frame -> frame.getClassName().startsWith("java.lang."))
              .toList());
      halt();
    }
  }

  private void stop(RunResult.Kind kind, String detail, List<StackTraceElement> trace) {
    stops.add(RunResult.of(kind, detail, trace));
  }

  /// Ends the example from inside one of its calls, without an exception that it could catch.
  private void abort(RunResult.Kind kind) {
    stop(
        kind,
        "",
        Arrays.stream(new Throwable().getStackTrace())
            .filter(
                frame ->
                    !frame.getClassName().startsWith(ExampleRun.class.getName())
                        && !"java.base".equals(frame.getModuleName()))
            .toList());
    halt();
  }

  private static void halt() {
    new Semaphore(0).acquireUninterruptibly();
  }

  private final class Capture extends OutputStream {
    private final ByteArrayOutputStream into;

    Capture(ByteArrayOutputStream into) {
      this.into = into;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      if (length > Worker.MAX_OUTPUT - out.size() - err.size()) {
        abort(RunResult.Kind.FLOODED);
      }
      into.write(bytes, from, length);
    }
  }

  private final class NoInput extends InputStream {
    @Override
    public int read() {
      abort(RunResult.Kind.READ_INPUT);
      return -1;
    }

    @Override
    public int read(byte[] bytes, int from, int length) {
      return read();
    }
  }
}
