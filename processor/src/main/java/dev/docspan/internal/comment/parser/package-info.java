/// Parses a whole comment in either syntax into one tree.
@NullMarked
package dev.docspan.internal.comment.parser;

import org.jspecify.annotations.NullMarked;
