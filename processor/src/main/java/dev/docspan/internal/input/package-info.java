/// What a compile hands on, and the files beside its sources: snippets, `package.html`,
/// `doc-files`.
@NullMarked
package dev.docspan.internal.input;

import org.jspecify.annotations.NullMarked;
