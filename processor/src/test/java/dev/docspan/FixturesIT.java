package dev.docspan;

import dev.docspan.testing.Fixture;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;

/**
 * What each fixture expects, with the packaged jar: its libraries are relocated and trimmed. The
 * checks that compare one compile with another do not depend on the packaging.
 */
class FixturesIT extends FixturesTest {
  @Override
  void checkMore(Fixture fixture, Project project, Outcome outcome) {}
}
