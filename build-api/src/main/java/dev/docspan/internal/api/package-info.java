/// What the Maven and the Gradle plugin call, and the values that they get back.
@NullMarked
package dev.docspan.internal.api;

import org.jspecify.annotations.NullMarked;
