/// Measures what DocSpan adds to a compile, beside javadoc.
@NullMarked
package dev.docspan.benchmark;

import org.jspecify.annotations.NullMarked;
