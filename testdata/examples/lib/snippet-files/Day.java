import lib.Till;

public class Day {
  private final int start = 2;

  void good() {
    // @start region=good
    System.out.println(Till.ring() + start);
    // @end
  }

  void bad() {
    // @start region=bad
    assert start == 3;
    // @end
  }
}
