/// What each version of the library has added, deprecated and removed.
@NullMarked
package dev.docspan.internal.index.history;

import org.jspecify.annotations.NullMarked;
