import java.net.URL;

/** The first mention of a name is often not its declaration. */
@DeclaredNames.Says("Use DeclaredNames.of")
public /* DeclaredNames */ class /*=class*/DeclaredNames {
  @interface Says { String value(); }
  @/*>Self*/Self @interface /*=Self*/Self {}
  static class Adapter<T> {}

  Adapter</*>jdk:java.base/java/net/URL.html*/URL> /*=URL*/URL;
  String /*=a*/a, /*=b*/b[];
  int[] values = {};
  int n = values./*>-*/length, /*=length*/length = 3;
  int first = second(), /*=second*/second = 0;

  @Says("of") static /* of() */ /*>class*/DeclaredNames /*=of*/of() { return null; }
  int /*=f*/f()[] { return values./*>-*/clone(); }
  static <T> T /*=make*/make() { return null; }
  static int /*=second()*/second() { return 0; }
  void receiver(/*>class*/DeclaredNames this) {}
  class Inner { Inner(/*>class*/DeclaredNames /*>class*/DeclaredNames.this) {} }

  void use() {
    Object[] all = {/*>URL*/URL, /*>a*/a, /*>b*/b, /*>length*/length, /*>second*/second, /*>second()*/second()};
    /*>of*/of()./*>f*/f();
    /*>class*/DeclaredNames.</*>jdk:java.base/java/lang/String.html*/String>/*>make*/make();
    /*>jdk:java.base/java/lang/String.html*/var /*=var*/var = "";
    /*>var*/var./*>jdk:java.base/java/lang/String.html#length()*/length();
    int /*=record*/record = 0, /*=line*/line = /*>record*/record, source = /*>line*/line;
  }
}

class source {}
