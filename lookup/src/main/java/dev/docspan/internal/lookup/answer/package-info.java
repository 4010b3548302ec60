/// Answers questions as Markdown or as JSON, for the terminal and the MCP server alike.
@NullMarked
package dev.docspan.internal.lookup.answer;

import org.jspecify.annotations.NullMarked;
