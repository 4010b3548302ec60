/// Reads jars and class files, as data that nobody has checked.
@NullMarked
package dev.docspan.internal.lookup.jar;

import org.jspecify.annotations.NullMarked;
