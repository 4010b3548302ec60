/// Compiles and runs the examples of a site's store.
@NullMarked
package dev.docspan.internal.doctest;

import org.jspecify.annotations.NullMarked;
