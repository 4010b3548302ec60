package p;

/**
 * Names only in docs what it never uses: {@link Second#take(java.util.List, Number...)},
 * {@link Second.Kind#valueOf(String)}, {@link Second#Second()}, {@link Second#getName()},
 * {@link Second.Pair#left()}, {@link q.Third}, {@link q}, {@link #own(q.Third)}, {@value Second#SUM}.
 */
public class First extends Base {}
//! link own(Third) => p/Base.html#own(q.Third)
//! link Second.take(List, Number...) => p/Second.html#take(java.util.List,N...)
//! link Second.Kind.valueOf(String) => p/Second.Kind.html#valueOf(java.lang.String)
//! link Second() => p/Second.html#<init>()
//! link Second.getName() => jdk:java.base/java/lang/Thread.html#getName()
//! link Third => q/Third.html
//! link q => q/package-summary.html
//! link 3 => p/Second.html#SUM
