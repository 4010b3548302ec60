import java.io.StringReader;
import java.util.function.Function;

public class Locals</*=A*/A extends /*>B*/B, /*=B*/B> {
  enum Colour { /*=RED*/RED, GREEN }

  void /*=int*/pick(int n) {}
  void /*=long*/pick(long n) {}
  void /*=many*/pick(String... names) {}

  </*=hiding*/A> /*>hiding*/A overloads(/*>hiding*/A /*=param*/value, Colour colour) {
    /*>int*/pick('c');
    /*>long*/pick(1L);
    /*>many*/pick();
    java.util.function.LongConsumer reference = this::/*>long*/pick;
    switch (colour) { case /*>RED*/RED -> {} default -> {} }
    /*>hiding*/var same = value;
    return /*>param*/value;
  }

  int scopes(Object object) throws Exception {
    /*=outer*/outer:
    for (int /*=i1*/i = 0; /*>i1*/i < 2; i++) {
      /*=inner*/inner: while (true) { if (i > 0) continue /*>outer*/outer; break /*>inner*/inner; }
    }
    /*=again*/outer: for (int /*=i2*/i = 0; /*>i2*/i < 2; i++) { break /*>again*/outer; }
    try (StringReader /*=reader*/reader = new StringReader("")) {
      /*>reader*/reader.read();
    } catch (IllegalStateException | IllegalArgumentException /*=e*/e) {
      throw /*>e*/e;
    }
    if (object instanceof String /*=text*/text && /*>text*/text.isEmpty()) { return 0; }
    class /*=Local*/Local {
      int early() { return /*>late*/late; }
      int /*=late*/late;
    }
    record Pair(int /*=left*/left) {}
    enum /*=Side*/Side { UP }
    var anonymous = new Object() { int /*=field*/field; };
    int sum = new /*>Local*/Local().early() + new Pair(1)./*>left*/left() + anonymous./*>field*/field;
    return switch (sum) { case 0: yield Side./*>Side*/values()./*>-*/length; default: yield sum; };
  }
}
