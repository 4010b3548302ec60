package dev.docspan.internal.lookup.search;

/// Takes the entries that fit a query. A lower rank is a better fit.
interface Matches {
  void add(Entry entry, long rank);
}
