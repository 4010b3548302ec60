package dev.docspan.internal.extension;

import dev.docspan.spi.Extension;
import dev.docspan.spi.Registry;

/// `{@math}` and the `math` block.
final class MathExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.inlineTag("math", tag -> Tex.toMathMl(tag, false));
    registry.block("math", tag -> Tex.toMathMl(tag, true));
  }
}
