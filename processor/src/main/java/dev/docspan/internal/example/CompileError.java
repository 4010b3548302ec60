package dev.docspan.internal.example;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// One of javac's errors.
///
/// @param offset where in the [Program]'s source it is; negative if it is about no example
/// @param line the line of that source
public record CompileError(String code, String message, int offset, int line) {
  private static final Pattern GENERATED =
      Pattern.compile("\\bexample\\$\\d+\\.|Example\\$\\d+[.$]");

  private static final Pattern MISSING =
      Pattern.compile("(?:symbol:\\s+(?:variable|class)|^package) ([^\\s.]+)");

  /// The name that javac could not find, if it might be a variable's; else empty.
  String missingVariable() {
    Matcher name = MISSING.matcher(message);
    return name.find() ? name.group(1) : "";
  }

  /// The message, with nothing in it of the code around the example.
  public String text() {
    return plain(
        message
            .replaceAll("\\R\\s*location: (class|package) \\S*[Ee]xample\\$\\d+$", "")
            .replace("method " + ExampleWrapper.METHOD + "()", "this example"));
  }

  /// A text without the names of the package and the class that an example was put in.
  public static String plain(String text) {
    return GENERATED.matcher(text).replaceAll("").replaceAll("Example\\$\\d+", "example");
  }
}
