package dev.docspan.internal.doctest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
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
    boolean reusable)
    implements Serializable {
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
    return of(kind, detail, List.of());
  }

  static RunResult of(Kind kind, String detail, List<StackTraceElement> trace) {
    return new RunResult(kind, detail, List.of(), trace, "", "", false);
  }

  RunResult notReusable() {
    return new RunResult(kind, detail, types, trace, out, err, false);
  }

  /// Encodes the result as one line of ASCII.
  String encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream data = new ObjectOutputStream(bytes)) {
      data.writeObject(this);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static RunResult decode(String line) throws IOException, ClassNotFoundException {
    ObjectInputStream data =
        new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(line)));
    data.setObjectInputFilter(
        ObjectInputFilter.Config.createFilter(
            "java.lang.*;java.util.*;" + RunResult.class.getName() + "*;!*"));
    return (RunResult) data.readObject();
  }
}
