package dev.docspan.spi;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Takes what an [Extension] adds. Only DocSpan implements this.
///
/// A name starts with a letter, and has letters, digits and hyphens. One that DocSpan or another
/// extension has already is an [IllegalArgumentException].
///
/// A handler returns HTML, which is read and sanitised like that of a Javadoc comment, and may hold
/// its inline tags. A result that is one `math` element is read as MathML. With `null`, the tag is
/// shown as it was written.
public interface Registry {
  /// Adds `{@name arguments}`.
  void inlineTag(String name, Function<Tag, @Nullable String> handler);

  /// Adds the fence whose language is `name`, and the block tag `@name`.
  void block(String name, Function<Tag, @Nullable String> handler);

  /// Adds a lint that sees each comment and guide that the site shows. It warns by default; its
  /// name works in `allow=`, `deny=` and `@SuppressWarnings` like any other.
  void lint(String name, Consumer<DocComment> check);
}
