/// Scans a file's tokens and trees for what each identifier declares or uses.
@NullMarked
package dev.docspan.internal.javac.spans;

import org.jspecify.annotations.NullMarked;
