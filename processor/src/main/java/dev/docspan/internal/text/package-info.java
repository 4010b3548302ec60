/// Reading raw text: Java's tokens, offsets through escapes and margins, encodings, near misses.
@NullMarked
package dev.docspan.internal.text;

import org.jspecify.annotations.NullMarked;
