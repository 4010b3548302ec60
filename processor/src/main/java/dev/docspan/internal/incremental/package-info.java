/// Tells what a change makes stale: models, links, findings and pages.
@NullMarked
package dev.docspan.internal.incremental;

import org.jspecify.annotations.NullMarked;
