/// From a compile's models to a site on disk: store, index, lint, and write what has changed.
@NullMarked
package dev.docspan.internal.build;

import org.jspecify.annotations.NullMarked;
