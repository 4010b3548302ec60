/// Compiles the examples of comments, in memory.
@NullMarked
package dev.docspan.internal.javac.examples;

import org.jspecify.annotations.NullMarked;
