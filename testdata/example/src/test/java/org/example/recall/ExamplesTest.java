package org.example.recall;

import dev.docspan.DocTests;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExamplesTest {
  @TestFactory
  Stream<DynamicTest> examples() {
    return DocTests.of(Path.of("target/docspan")).stream();
  }
}
