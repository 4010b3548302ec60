/// The path of each page, and the place of each declaration in the source pages.
@NullMarked
package dev.docspan.internal.urls;

import org.jspecify.annotations.NullMarked;
