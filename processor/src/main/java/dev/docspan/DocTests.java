package dev.docspan;

import dev.docspan.internal.doctest.ExampleCase;
import dev.docspan.internal.doctest.ExampleCatalogue;
import dev.docspan.internal.doctest.LibraryPath;
import dev.docspan.internal.doctest.Runner;
import dev.docspan.internal.doctest.Verdict;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/// Makes each example in a project's comments and guides a JUnit test.
///
/// ```java no_run
/// import java.nio.file.Path;
/// import java.util.stream.Stream;
/// import org.junit.jupiter.api.DynamicTest;
/// import org.junit.jupiter.api.TestFactory;
///
/// class ExamplesTest {
///   @TestFactory
///   Stream<DynamicTest> examples() {
///     return DocTests.of(Path.of("target/docspan")).stream();
///   }
/// }
/// ```
///
/// The examples are compiled against the test's own class path and module path, and run in another
/// JVM, with the user's rights. An instance is immutable.
public final class DocTests {
  private final Path site;
  private final List<String> filters;
  private final Duration limit;
  private final boolean pre;
  private final List<String> jvmOptions;

  private DocTests(
      Path site, List<String> filters, Duration limit, boolean pre, List<String> jvmOptions) {
    this.jvmOptions = jvmOptions;
    this.site = site;
    this.filters = filters;
    this.limit = limit;
    this.pre = pre;
  }

  /// {@return the examples of a site}
  ///
  /// @param site the `out` folder of the compile
  public static DocTests of(Path site) {
    return new DocTests(site, List.of(), Runner.DEFAULT_LIMIT, false, List.of());
  }

  /// {@return only the examples whose names contain one of these texts} A name is the item's
  /// qualified name, and then the file and the line.
  public DocTests matching(String... texts) {
    return new DocTests(site, List.of(texts), limit, pre, jvmOptions);
  }

  /// {@return these examples, with another time limit for each than ten seconds}
  ///
  /// ```java should_throw=IllegalArgumentException
  /// DocTests.of(Path.of("target/docspan")).timeout(Duration.ZERO);
  /// ```
  ///
  /// @throws IllegalArgumentException if the limit is less than a millisecond
  public DocTests timeout(Duration limit) {
    if (limit.toMillis() < 1) {
      throw new IllegalArgumentException("the time limit must be positive, but is " + limit);
    }
    return new DocTests(site, filters, limit, pre, jvmOptions);
  }

  /// {@return these examples, and the `<pre>` blocks that hold one `@code` tag too}
  public DocTests includingPre() {
    return new DocTests(site, filters, limit, true, jvmOptions);
  }

  /// {@return these examples, run in a JVM with these options} Each option is one argument of
  /// `java`, such as `--enable-preview` or `-Xmx1g`.
  public DocTests jvmOptions(String... options) {
    return new DocTests(site, filters, limit, pre, List.of(options));
  }

  /// {@return a test for each example} JUnit closes the stream, which ends the other JVM.
  ///
  /// A site that was never made is an error, not an empty run:
  ///
  /// ```java should_throw=IllegalStateException
  /// DocTests.of(Path.of("no/such/site")).stream();
  /// ```
  ///
  /// @throws IllegalStateException if the site has no store, or [#matching] leaves no example
  public Stream<DynamicTest> stream() {
    try {
      ExampleCatalogue catalogue = ExampleCatalogue.read(site);
      List<ExampleCase> cases = catalogue.cases(pre, filters);
      if (cases.isEmpty() && !filters.isEmpty()) {
        throw new IOException("no example's name contains any of " + filters);
      }
      String path =
          System.getProperty("jdk.module.path", "")
              + File.pathSeparator
              + System.getProperty("java.class.path", "");
      Runner runner =
          new Runner(cases, LibraryPath.of(path, catalogue.modules()), limit, jvmOptions);
      return cases.stream()
          .map(
              example ->
                  DynamicTest.dynamicTest(
                      example.name(), () -> report(example, runner.test(example))))
          .onClose(runner::close);
    } catch (IOException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static void report(ExampleCase example, Verdict verdict) {
    Assumptions.assumeFalse(verdict.status() == Verdict.Status.IGNORED, verdict.message());
    if (verdict.status() == Verdict.Status.FAILED) {
      AssertionError failure =
          new AssertionError(example.name() + "\n" + verdict.message() + verdict.printed());
      failure.setStackTrace(verdict.trace().toArray(StackTraceElement[]::new));
      throw failure;
    }
  }
}
