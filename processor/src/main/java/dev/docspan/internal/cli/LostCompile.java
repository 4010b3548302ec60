package dev.docspan.internal.cli;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.store.Store;

/// Keeps a command from making pages of models that lack what a compile had.
final class LostCompile {
  private LostCompile() {}

  /// Says so if the heap was the cause, and returns whether it was.
  static boolean reportIfForHeap(Store store, Console console) {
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

  /// The same for any cause.
  static boolean report(Store store, Console console) {
    boolean lost = store.is(Store.Mark.INCOMPLETE);
    if (lost && !reportIfForHeap(store, console)) {
      console.complain(
          Report.Level.ERROR,
          Report.Age.UNKNOWN,
          "error: a compile could not store all that it had in "
              + store.out()
              + "; compile everything again");
    }
    return lost;
  }
}
