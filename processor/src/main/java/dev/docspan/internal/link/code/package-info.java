/// Finds what the names in a block of Java mean.
@NullMarked
package dev.docspan.internal.link.code;

import org.jspecify.annotations.NullMarked;
