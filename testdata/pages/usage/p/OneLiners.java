package p;

class OneLiners {
  void one() { Brief.call(1); }

  void two() { Brief.call(2); }
}
