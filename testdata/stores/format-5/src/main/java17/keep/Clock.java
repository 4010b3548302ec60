package keep;

public class Clock {
  public long now() {
    return 17;
  }
}
