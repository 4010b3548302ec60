/// Writes declarations and types as linked Java.
@NullMarked
package dev.docspan.internal.page.signature;

import org.jspecify.annotations.NullMarked;
