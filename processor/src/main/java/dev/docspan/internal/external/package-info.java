/// Other sites: the JDK's docs, javadoc jars and lists of packages.
@NullMarked
package dev.docspan.internal.external;

import org.jspecify.annotations.NullMarked;
