/// Renders pages with FreeMarker, and holds the style sheets and scripts that they load.
@NullMarked
package dev.docspan.internal.page.template;

import org.jspecify.annotations.NullMarked;
