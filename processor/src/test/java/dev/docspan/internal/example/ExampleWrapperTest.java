package dev.docspan.internal.example;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.model.Import;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleWrapperTest {
  private static final List<Import> IMPORTS =
      List.of(
          new Import(Import.Kind.TYPE, "a.List"),
          new Import(Import.Kind.TYPE, "b.List"),
          new Import(Import.Kind.STATIC, "a.Math.max"));

  /** `{ … }` is the wrapping class, and `[ … ]` its method. Members need the variable `n`. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      f();                                   => { [ f(); ] }                                         => Example$1.example$
      import x.Y; f(); import z.*;           => import x.Y; import z.*; { [ f(); ] }                 => Example$1.example$
      List l;                                => import a.List; { [ List l; ] }                       => Example$1.example$
      import c.List; List l;                 => import c.List; { [ List l; ] }                       => Example$1.example$
      max(1, 2);                             => import static a.Math.max; { [ max(1, 2); ] }         => Example$1.example$
      f(); int f() { return 1; }             => { static int f() { return 1; } [ f(); ] }            => Example$1.example$
      <T> Map<T, T[]> f() throws X {} g();   => { static <T> Map<T, T[]> f() throws X {} [ g(); ] }  => Example$1.example$
      @A(b = {1}) static void f() {} g();    => { @A(b = {1}) static void f() {} [ g(); ] }          => Example$1.example$
      Object f() { return this; } f();       => { Object f() { return this; } [ f(); ] }             => Example$1.example$
      public int hashCode() {} f();          => { public int hashCode() {} [ f(); ] }                  => Example$1.example$
      f(); g(1) // 2                         => { [ f(); g(1) // 2 ; ] }                               => Example$1.example$
      record P(int x) {} new P(1) {};        => { static record P(int x) {} [ new P(1) {} ; ] }      => Example$1.example$
      record(1); int record = 2;             => { [ record(1); int record = 2; ] }                   => Example$1.example$
      private int n = 1; n++;                => { static private int n = 1; [ n++; ] }               => Example$1.example$
      final int n = g(); int f() { return n; } => { static int f() { return n; } static int n ; [ n = g(); ] } => Example$1.example$
      final int N = 2 * 8; f(N);             => { static final int N = 2 * 8; [ f(N); ] }              => Example$1.example$
      void f() { g(this); } static void main() {} => { static void f() { g(this); } static void main() {} [ ] } => Example$1.example$ Example$1.main
      int[] n = {1}; class C { Object o = n; } => { static class C { Object o = n; } static int[] n ; [ n = new int[] {1}; ] } => Example$1.example$
      int n = 1, m = 2; int f(int n) {}      => { static int f(int n) {} [ int n = 1, m = 2; ] }     => Example$1.example$
      if (a) {} else if (b < c) {}           => { [ if (a) {} else if (b < c) {} ] }                 => Example$1.example$
      synchronized (a) { b(); }              => { [ synchronized (a) { b(); } ] }                    => Example$1.example$
      String s = "class A {"; // }           => { [ String s = "class A {"; ] }                      => Example$1.example$
      void main() {}                         => { static void main() {} [ ] }                        => Example$1.example$ Example$1.main
      package q; public class A {}           => public class A {}                                    => none
      class List {} @interface B {}          => class List {} @interface B {}                        => none
      class A { static void main(String[] a) {} } => class A { static void main(String[] a) {} }     => A.main
      static class A { void main() {} }      => { static class A { void main() {} } [ ] }            => Example$1.example$ Example$1$A.main
      class A { void main() {} } f();        => { static class A { void main() {} } [ f(); ] }       => Example$1.example$ Example$1$A.main
      int k = 1; void main() {}              => { static void main() {} [ int k = 1; ] }             => Example$1.example$ Example$1.main
      void main() {} main();                 => { static void main() {} [ main(); ] }                => Example$1.example$
      int k = 1; int f(int k) { return k; }  => { static int f(int k) { return k; } [ int k = 1; ] } => Example$1.example$
      int n = 1; static int m = n;           => { static int n ; static int m ; [ n = 1; m = n; ] }  => Example$1.example$
      A f() { return new A() { A a = this; }; } => { static A f() { return new A() { A a = this; }; } [ ] } => Example$1.example$
      A f() { return new A(this) {}; }       => { A f() { return new A(this) {}; } [ ] }             => Example$1.example$
      void f() { class L { L l = this; } }   => { static void f() { class L { L l = this; } } [ ] }  => Example$1.example$
      """)
  void wraps(String code, String source, String entry) {
    Program program = ExampleWrapper.wrap(code, "", 1, IMPORTS, 0, Set.of("n"));
    assertThat(
            program
                .source()
                .replace("class Example$1 {", "{")
                .replace("void example$() throws java.lang.Throwable {", "[")
                .replace("\n;}}", "\n;\n}}")
                .replaceFirst("\n}}\n$", " ] }")
                .replace('\n', ' ')
                .strip())
        .isEqualTo(source);
    assertThat(
            program.entries().isEmpty()
                ? "none"
                : program.entries().stream()
                    .map(one -> one.className() + "." + one.method())
                    .collect(joining(" ")))
        .isEqualTo(entry);
  }

  @Test
  void anyPrefixOfAnExampleWrapsAndMapsBack() {
    String code =
        "import a.B;\n@C(d = {1}) final int[] e = {2};\n<T> void f(T g) throws H { i(e); }\nenum J { K; void main() {} }\n@interface L {}\nfor (;;) { m(\"\"\"\n n\"\"\"); } /* o */";
    for (int length = 0; length <= code.length(); length++) {
      Program program =
          ExampleWrapper.wrap(code.substring(0, length), "p", 1, List.of(), 4, Set.of("e"));
      for (int at = 0; at < program.source().length(); at++) {
        assertThat(program.offsetInCode(at)).isAtMost(length);
      }
    }
    Program whole = ExampleWrapper.wrap(code, "p", 1, List.of(), 0, Set.of());
    for (String piece : List.of("a.B", "throws H", "K;", "for (", " n\"")) {
      assertThat(whole.offsetInCode(whole.source().indexOf(piece))).isEqualTo(code.indexOf(piece));
    }
  }
}
