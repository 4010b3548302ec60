package dev.docspan.internal.doctest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/// How the run of an example ended, as the [Worker] tells it.
///
/// @param types the thrown class and its superclasses
/// @param reusable whether the worker can run another
record RunResult(
    Kind kind,
    String detail,
    List<String> types,
    List<StackTraceElement> trace,
    String out,
    String err,
    boolean reusable) {
  enum Kind {
    RETURNED,
    THREW,
    THREAD_THREW,
    TIMED_OUT,
    EXITED,
    FLOODED,
    READ_INPUT,
    LEFT_THREAD,
    NOT_STARTED
  }

  static RunResult of(Kind kind, String detail) {
    return new RunResult(kind, detail, List.of(), List.of(), "", "", false);
  }

  /// One line of ASCII.
  String encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream data = new DataOutputStream(bytes);
    writeText(data, kind.name());
    writeText(data, detail);
    writeText(data, String.join(" ", types));
    data.writeInt(trace.size());
    for (StackTraceElement frame : trace) {
      writeText(data, frame.getClassName());
      writeText(data, frame.getMethodName());
      writeText(data, requireNonNullElse(frame.getFileName(), "Unknown Source"));
      data.writeInt(frame.getLineNumber());
    }
    writeText(data, out);
    writeText(data, err);
    data.writeBoolean(reusable);
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static RunResult decode(String line) throws IOException {
    DataInputStream data =
        new DataInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(line)));
    Kind kind = Kind.valueOf(readText(data));
    String detail = readText(data);
    List<String> types = List.of(readText(data).split(" "));
    List<StackTraceElement> trace = new ArrayList<>();
    for (int left = data.readInt(); left > 0; left--) {
      trace.add(
          new StackTraceElement(readText(data), readText(data), readText(data), data.readInt()));
    }
    return new RunResult(
        kind, detail, types, trace, readText(data), readText(data), data.readBoolean());
  }

  static void writeText(DataOutputStream data, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    data.writeInt(bytes.length);
    data.write(bytes);
  }

  static String readText(DataInputStream data) throws IOException {
    return new String(data.readNBytes(data.readInt()), UTF_8);
  }
}
