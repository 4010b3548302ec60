//! jdk: 25
import module java./*>jdk:java.sql/module-summary.html*/sql;
import module java.base;

/** Module imports bring {@link Connection} and {@link List} into scope. */
public class Patterns {
  sealed interface /*=Shape*/Shape {}
  record /*=Box*/Box(Shape inner, int size) implements Shape {}
  enum Dot implements Shape { /*=ONE*/ONE }

  Patterns(int size) {
    int /*=early*/early = size;
    /*>ctor*/this(/*>early*/early, 0);
  }
  /*=ctor*/Patterns(int size, int more) {}

  int size(Shape shape, List<Shape> all) {
    for (/*>Shape*/var _ : all) {}
    Function<Shape, Integer> ignoring = _ -> 0;
    return switch (shape) {
      case /*>Box*/Box(Box(_, int /*=deep*/deep), /*>-*/var _) when /*>deep*/deep > 0 -> deep;
      case Box(/*>Shape*/var /*=inner*/inner, int _) -> size(/*>inner*/inner, all);
      case Dot./*>ONE*/ONE -> 1;
    };
  }
}
//! link Connection => jdk:java.sql/java/sql/Connection.html
//! link List => jdk:java.base/java/util/List.html
