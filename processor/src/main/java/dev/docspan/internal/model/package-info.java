/// What DocSpan knows about one source file: immutable, complete, and free of javac.
@NullMarked
package dev.docspan.internal.model;

import org.jspecify.annotations.NullMarked;
