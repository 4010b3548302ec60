package dev.docspan.internal.input;

import java.util.List;

/// The members of its compile that one file's comments and findings depend on.
///
/// @param keys what was looked up, as `MemberLookups` writes it
/// @param hash a hash of the members that those stand for
public record MembersInReach(List<String> keys, long hash) {}
