package dev.docspan;

/** The fixtures again, with the packaged jar: its libraries are relocated and trimmed. */
class FixturesIT extends FixturesTest {}
