import java.util.function.Function;

/** Trees that javac adds have no text, or borrow another's position. */
public class InventedTrees {
  static final String /*=value*/value = "";
  @interface Tag { String /*=element*/value(); }
  static class /*=Plain*/Plain {}
  static class Child extends /*>Plain*/Plain { Child() { /*>Plain*/super(); } }

  enum /*=Enum*/A {
    /*=A*/A, B(1), C(/*>value*/value.length()) { @Override int n() { return 1; } };
    A() { /*>A(int)*/this(0); }
    /*=A(int)*/A(int n) {}
    int n() { return 0; }
  }

  record /*=Point*/Point(int /*=x*/x, @/*>OnMethods*/OnMethods int /*=y*/y, String... /*=rest*/rest) {
    /*=compact*/Point { if (/*>x*/x < 0) /*>y*/y = /*>rest*/rest./*>-*/length; }
    public int /*=y()*/y() { return /*>y*/y; }
  }
  record /*=Bare*/Bare<T>(T item) {}
  @java.lang.annotation.Target(java.lang.annotation.ElementType.METHOD) @interface /*=OnMethods*/OnMethods {}

  @Tag(/*>value*/value) void implied() {}
  @Tag(/*>element*/value = /*>value*/value) void written() {}

  void use(Point point) {
    new /*>Plain*/Plain();
    new /*>Plain*/Plain() {};
    /*>Enum*/A./*>Enum*/values();
    A./*>Enum*/valueOf(A./*>A*/A.name());
    new /*>compact*/Point(point./*>x*/x(), point./*>y()*/y())./*>Point*/toString();
    new /*>Bare*/Bare<>("");
    Function<Plain, Object> bare = /*=lambda*/Plain -> /*>lambda*/Plain;
    Function<String, Object> named = /*=java*/java -> /*>java*/java;
    Function<Plain, Object> inferred = (/*>Plain*/var plain) -> plain;
    /*>Point*/var copy = point;
    /*>Point*/var copies = new Point[0];
    /*>-*/var count = 1;
    /*>jdk:java.base/java/lang/Runnable.html*/var task = new Runnable() { public void run() {} };
    for (/*>Point*/var each : copies) {}
  }
}
