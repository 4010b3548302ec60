/// Caches with a size limit and an optional age limit.
///
/// | To | Use |
/// |---|---|
/// | make a cache | [Cache#builder()] |
/// | choose what leaves first | [Eviction] |
/// | see how well it works | [Stats] |
/// | control time in a test | [Ticker] |
///
/// @since 1.0
package org.example.recall;
