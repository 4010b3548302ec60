/// Markdown comments and guides, parsed by commonmark-java.
@NullMarked
package dev.docspan.internal.comment.markdown;

import org.jspecify.annotations.NullMarked;
