package p;

class E {
  void test() {
    if (new Tool().cut(2) == null) {
      throw new AssertionError();
    }
  }
}
