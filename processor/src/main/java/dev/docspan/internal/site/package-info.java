/// Lists the files of a site, and makes any one of them.
@NullMarked
package dev.docspan.internal.site;

import org.jspecify.annotations.NullMarked;
