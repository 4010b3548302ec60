package dev.docspan.maven;

import org.apache.maven.plugin.MojoFailureException;

/// A command has failed only because a heap is too small. That fails the goals which need the docs,
/// and no step of the daily build.
final class SmallHeapException extends MojoFailureException {
  private static final long serialVersionUID = 1;

  SmallHeapException() {
    super("The heap is too small for the docs; DocSpan's warning above says what to raise");
  }
}
