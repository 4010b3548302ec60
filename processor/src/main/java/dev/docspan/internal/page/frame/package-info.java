/// What every page has around its content.
@NullMarked
package dev.docspan.internal.page.frame;

import org.jspecify.annotations.NullMarked;
