/// Takes the models of a compile through the store and the index to the files of a site.
@NullMarked
package dev.docspan.internal.pipeline;

import org.jspecify.annotations.NullMarked;
