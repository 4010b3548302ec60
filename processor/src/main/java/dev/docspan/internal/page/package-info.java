/// Builds the variables of each page from the index.
@NullMarked
package dev.docspan.internal.page;

import org.jspecify.annotations.NullMarked;
