//! options: link=https://docs.oracle.com/javase/8/docs/api/
//! link List.add(int, Object) => https://docs.oracle.com/javase/8/docs/api/java/util/List.html#add-int-E-

/** Like {@link java.util.List#add(int, Object)}. */
public class LinkedJdk {}
