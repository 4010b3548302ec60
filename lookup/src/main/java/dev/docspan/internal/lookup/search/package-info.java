/// The site's search, on the site's own data, for one library after another. Each class has a
/// script of the same name in the module `templates`, and one table of queries tests both.
@NullMarked
package dev.docspan.internal.lookup.search;

import org.jspecify.annotations.NullMarked;
