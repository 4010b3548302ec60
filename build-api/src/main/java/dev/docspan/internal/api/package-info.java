/// What the Maven and the Gradle plugin call, and the values that they get back.
package dev.docspan.internal.api;
