/// The pages: what each holds, and the templates that write them.
@NullMarked
package dev.docspan.internal.site;

import org.jspecify.annotations.NullMarked;
