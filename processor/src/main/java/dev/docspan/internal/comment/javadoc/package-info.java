/// The traditional syntax of comments: HTML with inline tags. Markdown comments use its tags too.
@NullMarked
package dev.docspan.internal.comment.javadoc;

import org.jspecify.annotations.NullMarked;
