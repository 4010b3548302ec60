/// The table of options, and the forms in which they are written.
@NullMarked
package dev.docspan.internal.options;

import org.jspecify.annotations.NullMarked;
