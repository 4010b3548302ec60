/// The site on the loopback address, made as it is read.
@NullMarked
package dev.docspan.internal.lookup.serve;

import org.jspecify.annotations.NullMarked;
