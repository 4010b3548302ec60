package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/// An annotation's arguments or an element's default value, as source text in which names link.
public record Expression(ImmutableList<Part> parts) {
  public static final Expression EMPTY = new Expression(ImmutableList.of());

  /// A run of the text, and what it names, if anything.
  public record Part(String text, @Nullable Target target) {}
}
