package lib;

import static lib.Till.Drawer.*;
import static lib.Till.secret;

import inner.Paper;
import java.nio.file.*;
import java.util.List;

public class Till {
  private static int rung;

  static class Drawer {}

  static int secret() {
    return 1;
  }

  public static int ring() {
    return ++rung;
  }

  public static void jam() {
    throw new IllegalStateException("jammed", new java.io.IOException("paper"));
  }

  /// ```java
  /// import java.util.Map;
  /// int base = 2;
  /// record Pair(int a, int b) {}
  /// int sum(Pair pair) { return base + pair.a() + pair.b(); }
  /// # assert sum(new Pair(1, 2)) == 5;
  /// assert List.of(Map.of()).size() == 1 && Record.findsItsService();
  /// Files.writeString(Path.of("ran"), "");
  /// ```
  public int mixed;

  /// ```
  /// public class Main {
  ///   public static void main(String[] args) {
  ///     System.out.println("größe " + args.length + " " + Main.class.getSimpleName() + "  ");
  ///   }
  /// }
  /// ```
  /// ```output
  /// größe 0 Main
  /// ```
  public int wholeClass;

  /// ```
  /// assert Till.ring() == 1;
  /// System.setProperty("till", "open");
  /// java.util.Locale.setDefault(java.util.Locale.KOREA);
  /// System.out.close();
  /// ```
  public int changesState;

  /// ```
  /// assert Till.ring() == 1 && System.getProperty("till") == null;
  /// assert !java.util.Locale.getDefault().equals(java.util.Locale.KOREA);
  /// ```
  public int seesFreshState;

  /// ```
  /// int helper() {
  ///   return Till.rnig();
  /// }
  /// ```
  public int typo;
  //! fails: «rnig»: error: cannot find symbol\n          return Till.rnig();\n                     ^

  /// ```
  /// int x = (1;
  /// ```
  public int syntax;
  //! fails: «(1;»: error: ')' expected

  /// ```
  /// secret();
  /// ```
  public int notPublic;
  //! fails: «secret();»: error: cannot find symbol

  /// ```
  /// new Paper();
  /// ```
  public int notExported;
  //! fails in a module: «Paper»: error: cannot find symbol

  /// ```
  /// System.out.println("before " + (char) 27);
  /// # assert Till.ring() == 2 : "not two";
  /// ```
  public int assertion;
  //! fails: an assertion failed: not two … at lib.Till.example(«# assert») … before

  /// ```
  /// Runnable later = () -> Till.jam();
  /// later.run();
  /// ```
  public int exception;
  //! fails: it threw java.lang.IllegalStateException: jammed … caused by java.io.IOException: paper … at lib.Till.jam( … («Runnable») … («later.run»)

  /// ```
  /// System.out.println("a\nB\nc");
  /// ```
  ///
  /// ```output
  /// a
  /// b
  /// c
  /// ```
  public int output;
  //! fails: \n      a\n    - b\n    + B\n      c … («```output»)

  /// ```
  /// class Oops extends Exception {}
  /// System.out.println(new Oops());
  /// ```
  ///
  /// It prints:
  ///
  /// ```output
  /// Other
  /// ```
  public int outputAfterASentence;
  //! fails: - Other\n    + Oops

  /// - ```
  ///   System.out.println("a");
  ///   ```
  /// - It prints this.
  ///
  /// Or so we think.
  ///
  /// ```output
  /// b
  /// ```
  public int outputFurtherOn;
  //! fails: - b\n    + a

  /// ```
  /// int[] rung = {Till.ring()};
  /// static int twice = 2 * rung[0];
  /// void main() {
  ///   assert twice == 0 : twice + " in main";
  /// }
  /// ```
  public int mainBesideVariables;
  //! fails: an assertion failed: 2 in main … («assert»)

  /// ```compile_fail="final variable"
  /// final int count = Till.ring();
  /// int twice(int count) { return 2 * count; }
  /// count++;
  /// ```
  public int variableStaysLocal;

  /// ```compile_fail=cant.resolve
  /// count++;
  /// int count = 1;
  /// ```
  public int usedBeforeDeclared;

  /// ```
  /// java.awt.Point[] corners = {new java.awt.Point(3, 4)};
  /// java.awt.Point corner = corners[0];
  /// int digits() { return ("" + corner.x + corners.length).length(); }
  /// assert digits() == 2;
  /// ```
  public int fieldsOfVariables;

  /// ```
  /// var later = java.util.concurrent.CompletableFuture.runAsync(() -> {
  ///   Till.jam();
  /// });
  /// later.get();
  /// ```
  public int exceptionInAFuture;
  //! fails: caused by java.lang.IllegalStateException … («Till.jam»)

  /// ```
  /// java.util.concurrent.ForkJoinPool.commonPool().execute(Till::jam);
  /// Thread.sleep(2000);
  /// ```
  public int poolThrows;
  //! fails: one of its threads threw java.lang.IllegalStateException

  /// ```ignore
  /// nonsense
  /// ```
  public int ignore;
  //! ignored: marked `ignore`

  /// ```java,release=999
  /// nonsense
  /// ```
  public int later;
  //! ignored: it needs Java 999

  /// ```java release=17
  /// assert false;
  /// ```
  public int reached;
  //! fails: an assertion failed

  /// ```no_run
  /// System.exit(1);
  /// ```
  public int noRun;

  /// ```no_run
  /// nonsense();
  /// ```
  public int noRunMustCompile;
  //! fails: cannot find symbol

  /// ```should_throw
  /// Till.jam();
  /// ```
  public int throwsAny;

  /// ```should_throw=RuntimeException
  /// Till.jam();
  /// ```
  public int throwsSubclass;

  /// ```should_throw=java.io.IOException
  /// Till.jam();
  /// ```
  public int throwsAnother;
  //! fails: it should throw java.io.IOException, but threw java.lang.IllegalStateException

  /// ```should_throw
  /// assert false;
  /// ```
  public int assertionIsNoThrow;
  //! fails: an assertion failed

  /// ```should_throw
  /// Till.ring();
  /// ```
  public int throwsNothing;
  //! fails: nothing was thrown … («```should_throw»)

  /// ```compile_fail=compiler.err.prob.found.req
  /// String rung = Till.ring();
  /// ```
  public int failsByCode;

  /// ```compile_fail="might not have been initialized"
  /// int x;
  /// x++;
  /// ```
  public int failsByMessage;

  /// ```compile_fail=cant.resolve
  /// String rung = Till.ring();
  /// ```
  public int failsOtherwise;
  //! fails: no error has `cant.resolve` … [compiler.err.prob.found.req]

  /// ```compile_fail
  /// Till.ring();
  /// ```
  public int compiles;
  //! fails: but it compiles

  /// ```
  /// Till.ring();
  /// System.exit(0);
  /// ```
  public int exits;
  //! fails: it ended the JVM with System.exit … («System.exit»)

  /// ```
  /// Runtime.getRuntime().halt(7);
  /// ```
  public int halts;
  //! fails: with the status 7

  /// ```
  /// Till.ring();
  /// while (true) {}
  /// ```
  public int loops;
  //! fails: it did not end within 3 s … («while»)

  /// ```
  /// java.util.concurrent.Executors.newFixedThreadPool(1).submit(() -> 1);
  /// ```
  public int leavesThread;
  //! fails: it left the thread "pool-

  /// ```
  /// Thread daemon = new Thread(() -> { while (true) { System.setProperty("till", "open"); } });
  /// daemon.setDaemon(true);
  /// daemon.start();
  /// ```
  public int leavesDaemon;

  /// ```
  /// Thread.sleep(20);
  /// assert System.getProperty("till") == null;
  /// ```
  public int seesNoDaemon;

  /// ```
  /// new Thread(() -> {
  ///   Till.jam();
  /// }).start();
  /// ```
  public int threadThrows;
  //! fails: one of its threads threw java.lang.IllegalStateException … («Till.jam»)

  /// ```
  /// while (true) { try { System.out.println("more and more"); } catch (Throwable t) {} }
  /// ```
  public int floods;
  //! fails: it printed more than 1024 KiB … («while»)

  /// ```
  /// new java.util.Scanner(System.in).nextLine();
  /// ```
  public int reads;
  //! fails: it reads standard input … («Scanner»)

  /// ```
  /// int down(int n) { return down(n + 1); }
  /// down(0);
  /// ```
  public int overflows;
  //! fails: it threw java.lang.StackOverflowError … («int down»)

  /**
   * {@snippet should_throw=IllegalStateException :
   *   // @highlight substring="ring" :
   *   int count = Till.ring(); // @replace regex="Till.*" replacement="..."
   *   Till.jam();
   * }
   */
  public int snippet;

  /**
   * {@snippet :
   *   // @highlight substring="ring" :
   *   assert Till.ring() == 0;
   * }
   */
  public int snippetLine;
  //! fails: («assert»)

  /// {@snippet class=Day region=good}
  ///
  /// ```output
  /// 3
  /// ```
  public int region;

  /** {@snippet class=Day region=bad} */
  public int regionLine;
  //! fails: an assertion failed … (Day.java:14)

  /// ```text
  /// only shown
  /// ```
  /// ```
  /// ```
  public int otherLanguage;
}
