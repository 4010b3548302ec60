package p;

/** Has {@index ballast a weight for balance}, and again {@index ballast}. */
//! page: search-tags.html
//! all main dt => ballast | ballast | diving | submarines
//! has main dd => a weight for balance – A
//! link ballast => p/A.html#ballast-1
//! link diving => p/doc-files/tuning.html#diving
//! link submarines => index.html#submarines
//! page: system-properties.html
//! link p.depth => p/doc-files/tuning.html#p.depth
//! file site-data/site-summaries.js => going down
public class A {}
