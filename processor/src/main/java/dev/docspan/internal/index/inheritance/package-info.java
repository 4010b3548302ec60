/// Which comment an item inherits.
@NullMarked
package dev.docspan.internal.index.inheritance;

import org.jspecify.annotations.NullMarked;
