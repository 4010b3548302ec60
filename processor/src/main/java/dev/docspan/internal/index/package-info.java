/// What can be derived from a set of models: what is shown, who extends whom, whose docs apply.
@NullMarked
package dev.docspan.internal.index;

import org.jspecify.annotations.NullMarked;
