/**
 * @uses Runnable declared
 * @uses p.Stale not declared
 */
module stale {
  //! warn stale-tag at «p.Stale»: the module has no `uses` for `Stale`
  exports p;
  uses Runnable;
}
