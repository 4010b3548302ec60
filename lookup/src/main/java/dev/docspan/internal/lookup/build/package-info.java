/// Finds out what a project or a library consists of, from its build tool or from a repository.
@NullMarked
package dev.docspan.internal.lookup.build;

import org.jspecify.annotations.NullMarked;
