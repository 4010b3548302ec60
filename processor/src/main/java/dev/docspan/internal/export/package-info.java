/// The docs for tools: `api.json`, pages as Markdown, `llms.txt` and coverage.
@NullMarked
package dev.docspan.internal.export;

import org.jspecify.annotations.NullMarked;
