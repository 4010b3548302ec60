/// Keeps DocSpan's classes loaded between the compiles of one JVM, for the build plugins.
@NullMarked
package dev.docspan.internal.resident;

import org.jspecify.annotations.NullMarked;
