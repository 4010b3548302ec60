/// Gives the link resolver the names that a compile can reach.
@NullMarked
package dev.docspan.internal.javac.scope;

import org.jspecify.annotations.NullMarked;
