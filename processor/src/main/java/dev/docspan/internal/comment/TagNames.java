package dev.docspan.internal.comment;

import com.google.common.collect.ImmutableSet;

/// The tags of the doc comment specification, and the three that the JDK's own docs made common.
public final class TagNames {
  public static final ImmutableSet<String> BLOCK =
      ImmutableSet.of(
          "param",
          "return",
          "throws",
          "exception",
          "see",
          "since",
          "deprecated",
          "hidden",
          "author",
          "version",
          "serial",
          "serialData",
          "serialField",
          "spec",
          "provides",
          "uses",
          "apiNote",
          "implSpec",
          "implNote");

  public static final ImmutableSet<String> INLINE =
      ImmutableSet.of(
          "code",
          "literal",
          "link",
          "linkplain",
          "value",
          "inheritDoc",
          "return",
          "summary",
          "index",
          "systemProperty",
          "docRoot",
          "snippet");

  /// Stands for the site's root at the start of a URL.
  public static final String DOC_ROOT = "{@docRoot}";

  private TagNames() {}

  /// Whether a tag or a fence's language means something to DocSpan itself.
  public static boolean isReserved(String name) {
    return BLOCK.contains(name)
        || INLINE.contains(name)
        || name.equals("java")
        || name.equals("output");
  }
}
