/// The data that the site's scripts load for searches and references.
@NullMarked
package dev.docspan.internal.search;

import org.jspecify.annotations.NullMarked;
