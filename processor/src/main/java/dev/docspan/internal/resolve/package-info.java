/// Works out what the names in comments mean, from the set of a site's models.
@NullMarked
package dev.docspan.internal.resolve;

import org.jspecify.annotations.NullMarked;
