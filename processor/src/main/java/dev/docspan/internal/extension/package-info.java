/// Finds extensions, and keeps their failures from reaching the compile.
@NullMarked
package dev.docspan.internal.extension;

import org.jspecify.annotations.NullMarked;
