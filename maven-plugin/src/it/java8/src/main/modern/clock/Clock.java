package clock;

public class Clock {
  public long now() {
    return 8L;
  }
}
