/// Reads `{@snippet}`: its attributes, its files and its markup comments.
@NullMarked
package dev.docspan.internal.comment.snippet;

import org.jspecify.annotations.NullMarked;
