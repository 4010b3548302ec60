/// The Maven plugin. It adds DocSpan to the compiles of maven-compiler-plugin, and runs the core's
/// commands after them.
///
/// It is compiled for Java 8, so that Maven can run on an older JDK than the core. It reaches
/// the core only through [dev.docspan.internal.api.Core].
package dev.docspan.maven;
