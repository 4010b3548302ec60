/// The project, its dependencies and the JDK, each of which makes its models when they are needed.
@NullMarked
package dev.docspan.internal.lookup.library;

import org.jspecify.annotations.NullMarked;
