/// Finds the examples in comments, and makes each a source file that javac can compile.
@NullMarked
package dev.docspan.internal.example;

import org.jspecify.annotations.NullMarked;
