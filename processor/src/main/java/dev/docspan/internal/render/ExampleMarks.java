package dev.docspan.internal.render;

import dev.docspan.internal.example.Behaviour;

/// The words above an example that is not an ordinary, passing one.
final class ExampleMarks {
  private ExampleMarks() {}

  static void write(StringBuilder out, Behaviour behaviour) {
    String thrown = behaviour.thrown();
    if (behaviour.ignored()) {
      write(out, "Not tested.", "This example may be incomplete or out of date.");
    } else if (behaviour.compileError() != null) {
      write(out, "Does not compile.", "This example shows what the compiler rejects.");
    } else if (thrown != null) {
      write(
          out,
          "Throws.",
          "This example ends with "
              + (thrown.isEmpty() ? "an exception" : thrown)
              + ", on purpose.");
    }
    if (behaviour.release() > 0) {
      write(
          out,
          "Java " + behaviour.release() + ".",
          "This example needs that release or a later one.");
    }
  }

  static void write(StringBuilder out, String mark, String explanation) {
    Html.text(out.append("<p class=\"example-mark\"><strong>"), mark);
    Html.text(out.append("</strong> "), explanation);
    out.append("</p>");
  }
}
