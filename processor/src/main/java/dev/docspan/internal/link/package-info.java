/// The syntax of references, and their resolution against a [Scope].
@NullMarked
package dev.docspan.internal.link;

import org.jspecify.annotations.NullMarked;
