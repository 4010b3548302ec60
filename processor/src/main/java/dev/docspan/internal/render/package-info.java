/// URLs, and the only makers of trusted HTML: the comment renderer and the code highlighter.
@NullMarked
package dev.docspan.internal.render;

import org.jspecify.annotations.NullMarked;
