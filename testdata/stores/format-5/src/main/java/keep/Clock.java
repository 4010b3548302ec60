package keep;

/** Like {@link Taly}. */
public class Clock {
  /** Ticks. */
  public long now() {
    return 11;
  }
}
