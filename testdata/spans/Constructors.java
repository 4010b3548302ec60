import java.util.ArrayList;
import java.util.function.IntFunction;
import java.util.function.Supplier;

public class /*=type*/Constructors<T> {
  public /*=none*/Constructors() { /*>int*/this(1); }
  public /*=int*/Constructors(int size) { /*>jdk:java.base/java/lang/Object.html#<init>()*/super(); }
  <U> /*=generic*/Constructors(U a, U b) {}
  Constructors(long size) { <String>/*>generic*/this("a", "b"); }
  interface /*=Job*/Job {}
  class Inner { /*=inner*/Inner(String name) {} }
  class Below extends Inner { Below(Constructors<T> outer) { outer./*>inner*/super(""); } }

  void use() {
    new /*>none*/Constructors<>();
    new /*>int*/Constructors<String>(1) {};
    new /*>int*/Constructors<>(1) {};
    new /*>Job*/Job() {};
    this.new /*>inner*/Inner("");
    this.new /*>inner*/Inner("") {};
    new java.util./*>jdk:java.base/java/util/ArrayList.html#<init>(int)*/ArrayList<T>(1);
    Supplier<Constructors<T>> make = /*>type*/Constructors::/*>none*/new;
    IntFunction<Constructors<T>> sized = Constructors<T>::/*>int*/new;
    IntFunction<int[]> array = int[]::/*>-*/new;
    Object many = new /*>type*/Constructors<?>[1];
    Object self = /*>type*/Constructors./*>-*/this;
  }
}
