/// The Maven plugin. It adds DocSpan to the compiles of maven-compiler-plugin, and runs the core's
/// commands after them.
///
/// It is compiled for Java 8, so that on an old JDK it can say why there are no docs. It reaches
/// the core only through [dev.docspan.maven.Core].
package dev.docspan.maven;
