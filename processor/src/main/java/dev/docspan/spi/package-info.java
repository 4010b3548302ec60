/// Lets a jar on the processor path add tags, blocks and lints to DocSpan.
///
/// Start at [Extension].
@NullMarked
package dev.docspan.spi;

import org.jspecify.annotations.NullMarked;
