/// DocSpan's entry points. Everything under `dev.docspan.internal` may change in any release.
@NullMarked
package dev.docspan;

import org.jspecify.annotations.NullMarked;
