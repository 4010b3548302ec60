/// The bytes of the store's format, and the reading of earlier formats.
@NullMarked
package dev.docspan.internal.store.codec;

import org.jspecify.annotations.NullMarked;
