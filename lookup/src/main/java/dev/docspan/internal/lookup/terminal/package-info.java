/// What reaches standard output and standard error.
@NullMarked
package dev.docspan.internal.lookup.terminal;

import org.jspecify.annotations.NullMarked;
