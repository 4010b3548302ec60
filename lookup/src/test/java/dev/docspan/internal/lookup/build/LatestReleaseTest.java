package dev.docspan.internal.lookup.build;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatestReleaseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.9 1.10                         | 1.10
          2.0.17 2.1.0-alpha1              | 2.0.17
          6.2.1 7.0.0-M3 7.0.0-RC1         | 6.2.1
          33.5.0-jre 33.5.0-android        | 33.5.0-jre
          4.1.9.Final 5.0.0.Alpha2         | 4.1.9.Final
          1.0-beta-1 1.0-beta-2            | 1.0-beta-2
          1.0 1.1-SNAPSHOT                 | 1.0
          20030203.000550 2.20.0           | 2.20.0
          20240303 20250517                | 20250517
          """)
  void isTheHighestThatIsFinished(String published, String expected) {
    List<String> versions = List.of(published.split(" ", -1));
    LatestRelease latest = new LatestRelease();
    latest.add(versions, versions.get(versions.size() - 1));
    assertThat(latest.get()).hasValue(expected);
  }
}
