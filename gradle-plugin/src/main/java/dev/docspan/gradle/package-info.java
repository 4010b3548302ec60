/// The Gradle plugin `dev.docspan`.
///
/// Each compile stores models in a folder that is one of its outputs. `docspanModels` copies those
/// stores and runs the core's `update` on the copies, and `docspan` runs its `merge` to make the
/// site. So no two tasks share a folder, and a new title or guide needs no compile.
@NullMarked
package dev.docspan.gradle;

import org.jspecify.annotations.NullMarked;
