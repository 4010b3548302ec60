/// The names outside the project, as a compiler knows them.
@NullMarked
package dev.docspan.internal.javac.scope;

import org.jspecify.annotations.NullMarked;
