/// The server of the Model Context Protocol.
@NullMarked
package dev.docspan.internal.lookup.mcp;

import org.jspecify.annotations.NullMarked;
