/// Reads the files that javac does not compile: guides, overviews and those beside the sources.
@NullMarked
package dev.docspan.internal.documents;

import org.jspecify.annotations.NullMarked;
