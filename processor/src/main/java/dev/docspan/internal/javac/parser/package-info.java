/// Parses text with a compiler of DocSpan's own, apart from the user's compile.
@NullMarked
package dev.docspan.internal.javac.parser;

import org.jspecify.annotations.NullMarked;
