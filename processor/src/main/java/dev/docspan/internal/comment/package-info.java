/// Parses Javadoc and Markdown into one comment tree, each node with its range in the file.
@NullMarked
package dev.docspan.internal.comment;

import org.jspecify.annotations.NullMarked;
