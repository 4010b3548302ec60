/// The HTML and MathML that comments may use, and the nesting of their tags into a tree.
@NullMarked
package dev.docspan.internal.comment.html;

import org.jspecify.annotations.NullMarked;
