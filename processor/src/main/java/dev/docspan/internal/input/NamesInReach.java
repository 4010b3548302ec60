package dev.docspan.internal.input;

import java.util.List;

/// All that the names in a compile's comments were resolved against.
///
/// @param declarations a hash of the compile's types without their members, and of the tools and
///     options that read them
/// @param questions what was looked up outside the compile, also in vain
/// @param answers a hash of what was found for those
public record NamesInReach(long declarations, List<String> questions, long answers) {}
