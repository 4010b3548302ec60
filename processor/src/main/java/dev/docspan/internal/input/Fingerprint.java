package dev.docspan.internal.input;

/// What a later compile needs, to tell whether it can keep a file's model and skip its lints.
///
/// @param file a hash of the file's text, its declarations and what its identifiers mean
/// @param members what the file depends on among the members that the compile declares
/// @param lints if the model was kept, a hash of what the lints looked at and found; else 0
/// @param inherits whether the file may have an `{@inheritDoc}`
public record Fingerprint(long file, MembersInReach members, long lints, boolean inherits) {}
