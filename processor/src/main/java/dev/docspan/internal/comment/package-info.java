/// What both syntaxes of comments share: the text being parsed, the tags, and the faults found.
@NullMarked
package dev.docspan.internal.comment;

import org.jspecify.annotations.NullMarked;
