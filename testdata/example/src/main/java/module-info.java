/// Recall is a small cache: it keeps the values that were costly to make, up to a limit.
///
/// Start at [org.example.recall.Cache].
///
/// @uses org.example.recall.Ticker to tell the time; without a provider, the system's clock does
module org.example.recall {
  exports org.example.recall;

  uses org.example.recall.Ticker;
}
