/// The only package that sees javac. It turns the compiler's trees and elements into models.
@NullMarked
package dev.docspan.internal.javac;

import org.jspecify.annotations.NullMarked;
