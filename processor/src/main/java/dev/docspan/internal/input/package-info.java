/// What a compile hands on to the pipeline.
@NullMarked
package dev.docspan.internal.input;

import org.jspecify.annotations.NullMarked;
