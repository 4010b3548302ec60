/// Who uses what, and the usage examples.
@NullMarked
package dev.docspan.internal.index.usage;

import org.jspecify.annotations.NullMarked;
