package dev.docspan.internal.lookup.search;

import java.io.IOException;

/// A query cannot be read. The message is for the reader.
public final class WrongQuery extends IOException {
  private static final long serialVersionUID = 1;

  WrongQuery(String message) {
    super(message);
  }
}
