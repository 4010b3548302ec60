/// What is kept on a machine between commands.
@NullMarked
package dev.docspan.internal.lookup.cache;

import org.jspecify.annotations.NullMarked;
