package dev.docspan.internal.input;

/// What a later compile needs, to tell whether it can keep a file's model and skip its lints.
///
/// @param file a hash of the file's text, its declarations and what its identifiers mean
/// @param cleanIn if the model was kept and had no finding, the hash of the site that it was
// checked
///     in; else 0
public record Fingerprint(long file, long cleanIn) {}
