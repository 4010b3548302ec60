package dev.docspan;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the fuzzer's targets on `testdata/fuzz`: its seeds, and each input that once showed a fault.
 */
class FuzzCasesTest {
  static List<Path> cases() throws IOException {
    return Folders.files(Project.ROOT.resolve("testdata/fuzz"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void showsNoFault(Path file) throws IOException {
    Fuzz.run(file.getParent().getFileName().toString(), Files.readAllBytes(file));
  }
}
