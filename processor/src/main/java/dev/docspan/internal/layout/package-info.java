/// Decides each stored file's place in the site: its module, whether it is a multi-release overlay,
/// and which of two files gets a place that both want.
@NullMarked
package dev.docspan.internal.layout;

import org.jspecify.annotations.NullMarked;
