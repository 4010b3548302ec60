package dev.docspan.internal.lint;

import dev.docspan.internal.model.Symbol;
import org.jspecify.annotations.Nullable;

/// What lints need to know about the files of the site.
public interface PageFacts {
  /// Why a URL leads nowhere, and what to do.
  record DeadLink(String fault, String help) {}

  /// Checks a relative URL in the comment of an item; null if it is fine.
  @Nullable DeadLink check(Symbol item, String module, String url);
}
