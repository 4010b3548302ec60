/// Turns javac's elements into the model's items, types and targets.
@NullMarked
package dev.docspan.internal.javac.items;

import org.jspecify.annotations.NullMarked;
