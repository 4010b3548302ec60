/// The program `docspan`: all commands of `docspan.jar`, and those that ask about libraries.
@NullMarked
package dev.docspan.internal.lookup;

import org.jspecify.annotations.NullMarked;
