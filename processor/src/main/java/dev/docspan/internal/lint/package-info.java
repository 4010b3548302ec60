/// The lints: one class for each, and their catalogue.
@NullMarked
package dev.docspan.internal.lint;

import org.jspecify.annotations.NullMarked;
