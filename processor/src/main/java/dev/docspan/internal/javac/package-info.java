/// Follows a run of javac, makes the models of its files, and reports through its diagnostics.
@NullMarked
package dev.docspan.internal.javac;

import org.jspecify.annotations.NullMarked;
