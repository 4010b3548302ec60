package clock;

/// Tells the time, like [Nowhere].
///
/// ```java
/// assert new Clock().now() == 8;
/// ```
public class Clock {
  /// The time.
  public long now() {
    return 8;
  }
}
