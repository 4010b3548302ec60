/// The commands of `java -jar docspan.jar`.
@NullMarked
package dev.docspan.internal.cli;

import org.jspecify.annotations.NullMarked;
