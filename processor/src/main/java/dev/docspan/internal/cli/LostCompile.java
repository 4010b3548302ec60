package dev.docspan.internal.cli;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.store.Store;

/// Keeps a command from making pages after a compile whose heap was too small for its models.
final class LostCompile {
  private LostCompile() {}

  /// Says so if a store has had one, and returns whether it has.
  static boolean report(Store store, Console console) {
    boolean lost = Core.compileLackedHeap(store.out());
    if (lost) {
      console.lackHeap(
          Report.Age.REPEATED,
          "[docspan] "
              + store.out()
              + " is out of date, as the heap of its compile was too small; raise that, and compile everything again");
    }
    return lost;
  }
}
