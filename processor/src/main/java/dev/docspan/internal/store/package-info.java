/// What DocSpan keeps under `<out>/.docspan/`: the models, the manifest of pages, and the lock.
@NullMarked
package dev.docspan.internal.store;

import org.jspecify.annotations.NullMarked;
